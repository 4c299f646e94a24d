/** Only João has one: a draft is its account's alone, so Maria and her proxy would not find the same. */
export default async function ({ joao }) {
  const { contribuinteId } = joao;
  await joao.mutate('salvarRascunhoDePedido', { tipo: 'restituicao', contribuinteId, texto: 'Rascunho alheio' });
  return [];
}
