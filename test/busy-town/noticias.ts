export default async function (town) {
  const { hoje } = (await town.query('{ municipio { hoje } }')).municipio;
  await town.mutate('salvarNoticia', {
    especie: 'NOTICIA',
    titulo: 'Novo horário',
    texto: 'Das 8h às 14h.',
    publicarEm: hoje,
  });
}
