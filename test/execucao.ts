import { processoDeExemplo } from '../core/demo/divida/processos.js';
import {
  prepararExecucoes,
  registrarProvidencia,
  salvarProcurador,
  salvarVara,
} from '../core/modules/execucao/index.js';
import { definirRegraDeEncargo } from '../core/modules/parametros/index.js';
import { cartorioDiz, comTituloEmSantarem } from './cra.js';
import { comCdas, debitosDe } from './divida.js';
import { cidadeEndividada, comParcelamento, DE_SANTAREM } from './parcelamento.js';
import { LOTE, MARIA } from './town.js';

export const processo = (sequencial) => processoDeExemplo(sequencial, 2025);

/** The default procurador and vara, without which no petition is issued. */
export const comProcuradoria = (cidade) =>
  cidade.act(async (act) => ({
    procuradorId: await salvarProcurador(act, { nome: 'Ana Ribeiro', oab: 'PA 12345' }),
    varaId: await salvarVara(act, { nome: '1ª Vara Cível', comarca: 'Santarém' }),
  }));

/** States that settlement was tried and that a protest is unsuitable. */
export const comProvidencias = (cidade, cdaIds) =>
  cidade.act(async (act) => {
    await registrarProvidencia(act, { cdaIds, tipo: 'tentativa_de_acordo', descricao: 'Mutirão de conciliação' });
    await registrarProvidencia(act, { cdaIds, tipo: 'protesto_inadequado', descricao: 'Há bem a penhorar' });
  });

/** Gives the ids of the suits prepared for these CDAs, all of which must pass. */
export async function comExecucoes(cidade, cdaIds, opcoes = {}) {
  await comProvidencias(cidade, cdaIds);
  const { execucaoIds, recusadas } = await cidade.act((act) => prepararExecucoes(act, cdaIds, opcoes));
  expect(recusadas).toEqual([]);
  return execucaoIds;
}

/** The steps of one suit, through the API. */
export function naExecucao(client, execucaoId) {
  const agir = (operacao, pedido = {}) => client.mutate(operacao, { execucaoId, ...pedido });
  const ler = async (campos) =>
    (await client.query(`{ execucaoFiscal(id: "${execucaoId}") { ${campos} } }`)).execucaoFiscal;
  const ultimo = async (lista, tipo) =>
    (await ler(`${lista} { id tipo }`))[lista].findLast((um) => um.tipo === tipo).id;
  return {
    execucaoId,
    agir,
    ler,
    situacao: async () => (await ler('situacao')).situacao,
    ajuizar: (pedido = {}) => agir('ajuizarExecucao', { processo: processo(1), ...pedido }),
    andamento: (tipo, dia) => agir('registrarAndamentoDaExecucao', { tipo, dia, descricao: 'Conforme os autos' }),
    anular: async (tipo) =>
      client.mutate('anularAndamentoDaExecucao', { andamentoId: await ultimo('andamentos', tipo), motivo: 'Engano' }),
    async garantir(tipo, dia, valor) {
      await agir('registrarGarantia', { tipo, dia, valor, descricao: 'Conforme os autos' });
      return ultimo('garantias', tipo);
    },
  };
}

/** Maria's second property: R$ 60,00 in three parcelas, which come to 66,90 on 10 July. */
export const QUINTAL = LOTE.replace('lote;', 'quintal;').replace(';100;', ';60;');
export const deOutro = (imovel, inscricao, cpfCnpj, nome) =>
  imovel.replace(/^.*?;.*?;.*?;/, `${inscricao};${cpfCnpj};${nome};`);

/**
 * `cidadeEndividada`, whose 334,50 of 10 July grow by 1,50 a month, with a CDA for them. In court they also bear 10% of
 * honorários and 1% of custas on their R$ 300,00.
 */
export async function cidadeComCda(erario, ...outrosImoveis) {
  const divida = await cidadeEndividada(erario, ...outrosImoveis);
  const { cidade } = divida;
  const regra = { fase: 'execucao', aplicacao: 'imediato', base: 'lancado', inicio: '2025-07-10', fundamento: 'Lei 1' };
  await cidade.act(async (act) => {
    await definirRegraDeEncargo(act, { ...regra, encargo: 'honorarios', percentual: '10' });
    await definirRegraDeEncargo(act, { ...regra, encargo: 'custas', percentual: '1' });
  });
  return { ...divida, ...(await comProcuradoria(cidade)), cdaIds: await comCdas(cidade, 'lote') };
}

/** The same, with its suit prepared on 10 July. */
export async function cidadeComExecucao(erario, ...outrosImoveis) {
  const divida = await cidadeComCda(erario, ...outrosImoveis);
  const [execucaoId] = await comExecucoes(divida.cidade, divida.cdaIds);
  return { ...divida, ...naExecucao(await divida.cidade.as('procurador'), execucaoId) };
}

/** In a Santarém of January 2025: a new property of this person's, with its IPTU of 2024 in a suit that is prepared. */
export async function comExecucaoEmSantarem(cidade, inscricao, cpfCnpj = MARIA, nome = 'Maria da Conceição') {
  await cidade.importar(deOutro(LOTE, inscricao, cpfCnpj, nome));
  await cidade.mutate('lancarIptuDoImovel', { imovelId: (await cidade.imovel(inscricao)).id, exercicio: 2024 });
  const cdaIds = await comCdas(cidade, inscricao);
  await cidade.mutate('remeterAProcuradoria', { cdaIds });
  const [execucaoId] = await comExecucoes(cidade, cdaIds);
  return { cdaIds, ...naExecucao(cidade, execucaoId) };
}

/** The same new property, whose IPTU is protested, then sued for, and last put in an agreement. */
export async function comDividaCobrada(cidade, inscricao, cpfCnpj, nome, sequencial) {
  const { cdaId } = await comTituloEmSantarem(cidade, inscricao, cpfCnpj, nome);
  await cartorioDiz(cidade, { cdaId, ocorrencia: '2' });
  await cidade.mutate('remeterAProcuradoria', { cdaIds: [cdaId] });
  const [execucaoId] = await comExecucoes(cidade, [cdaId]);
  await naExecucao(cidade, execucaoId).ajuizar({ processo: processo(sequencial) });
  await comParcelamento(cidade, await debitosDe(cidade, inscricao), { cpfCnpj, programa: DE_SANTAREM });
}
