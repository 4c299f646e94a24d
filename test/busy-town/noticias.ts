export default (town) =>
  town.mutate('salvarNoticia', { especie: 'NOTICIA', titulo: 'Novo horário', texto: 'Das 8h às 14h.' });
