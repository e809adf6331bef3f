return { { Value = "casual", Display = "Casual" }, { Value = "formal", Display = "Formal" } }
