export default (town) => town.imovel('casa');
