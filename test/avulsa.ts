import { empresa, servico } from './iss.js';
import { JOAO } from './town.js';
import { until } from './wait.js';

const PEDIDO = `id numero situacao saldo valorPago caducaEm guia { id valor vencimento codigoBarras }
  nfse { id numero origem iss recolhimento situacao }`;

/** João, approved to ask for notas avulsas. */
export const avulso = (town, dados = {}) =>
  empresa(town, { cpfCnpj: JOAO, nome: 'João Pedreiro', tipo: 'avulso', autorizadaDesde: null, itens: [], ...dados });

export const rascunho = (client, { id }, dps = {}) =>
  client.mutate('pedirNotaAvulsa', { empresaId: id, dps: servico(dps) }, `pedido { ${PEDIDO} }`);

export const confirmar = (client, { id }) => client.mutate('confirmarNotaAvulsa', { id }, `pedido { ${PEDIDO} }`);

/** R$ 50,00 of ISS, unless `dps` says otherwise. */
export const aguardando = async (client, prestador, dps = {}) =>
  confirmar(client, await rascunho(client, prestador, dps));

export const pedido = async (client, { id }, selection = PEDIDO) =>
  (await client.query(`{ pedidoDeNotaAvulsa(id: "${id}") { ${selection} } }`)).pedidoDeNotaAvulsa;

/** Waits for the routine to settle a request. */
export const desfecho = (client, qual) =>
  until(async () => {
    const atual = await pedido(client, qual);
    return atual.situacao !== 'AGUARDANDO_PAGAMENTO' && atual;
  });
