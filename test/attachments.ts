export const PDF = Buffer.from('%PDF-1.7\nEscritura de exemplo\n%%EOF\n');

/** Sends a file to be attached to a note. Gives its description, or throws the refusal. */
export async function attach(client, body, nome = 'escritura.pdf', finalidade = 'anexo') {
  const path = `arquivos?finalidade=${finalidade}&nome=${encodeURIComponent(nome)}`;
  const { errors, ...arquivo } = await (await client.fetch(path, { method: 'POST', body })).json();
  if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
  return arquivo;
}
