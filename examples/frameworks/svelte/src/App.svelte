<script>
  import 'assistant-form';

  const values = $state({ to: 'The team' });
  let prompt = $state('');
</script>

<assistant-form src="plugin.lua" {values} onprompt-ready={(event) => (prompt = event.detail.prompt)}></assistant-form>
<pre id="prompt">{prompt}</pre>
