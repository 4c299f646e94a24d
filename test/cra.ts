// Plays the CRA and its notaries, by file. No step needs a worker, so a simulation may call them with any clock.
import { readFileSync } from 'node:fs';
import { LIGACAO_DE_EXEMPLO, respostaDoCartorio } from '../core/demo/divida/cartorio.js';
import { lerArquivoDaCra } from '../core/formats/cra/index.js';
import {
  gravarProximoArquivo,
  protestarCdas,
  protestosPorCda,
  receberDaCra,
  reverProtestos,
  salvarLigacaoComACra,
} from '../core/modules/protesto/index.js';
import { pathOfFile, read } from '../core/platform/index.js';
import { comCdas } from './divida.js';
import { cidadeEndividada } from './parcelamento.js';
import { LOTE, MARIA } from './town.js';

export const comCra = (cidade, ligacao = {}) =>
  cidade.act((act) => salvarLigacaoComACra(act, { ...LIGACAO_DE_EXEMPLO, ...ligacao }));

/** Gives a person an address with a CEP, which a notary needs. */
export async function comEndereco(cidade, cpfCnpj, endereco = {}) {
  const { id } = await cidade.contribuinte(cpfCnpj);
  const { nome, uf } = cidade.session.tenant;
  const casa = { tipo: 'DOMICILIO', logradouro: 'Rua São João', numero: '10', bairro: 'Centro', cep: '68005120' };
  await cidade.mutate('alterarContribuinte', { id, enderecos: [{ ...casa, cidade: nome, uf, ...endereco }] });
}

/** The last title of each CDA. */
export const titulosDe = async (cidade, cdaIds) =>
  (await read(cidade.session, (tx) => protestosPorCda(tx, cdaIds))).map((seus) => seus.at(-1));

/** Does now what the routine would: withdrawals and consents that payments, suspensions and agreements call for. */
export async function rever(cidade) {
  while (await cidade.act(reverProtestos));
}

/** Writes every file that is due, and gives each with what it says, as `lido`. */
export async function remeter(cidade) {
  const arquivos = [];
  for (let arquivo; (arquivo = await cidade.act(gravarProximoArquivo));) {
    const bytes = readFileSync(pathOfFile(cidade.session, arquivo.arquivoId));
    arquivos.push({ ...arquivo, bytes, lido: lerArquivoDaCra(bytes) });
  }
  return arquivos;
}

/**
 * The notary's file about these CDAs. Each item is `{ cdaId, ocorrencia, ocorridoEm, saldo, … }`, in the layout's codes:
 * 1 paid, 2 protested, 3 withdrawn, 4 stayed, 5 returned, A cancelled. With none, the file is a confirmação.
 */
export async function arquivoDoCartorio(cidade, noticias, grafia = 'xml') {
  const titulos = await titulosDe(
    cidade,
    noticias.map(({ cdaId }) => cdaId),
  );
  const ditas = noticias.map(({ cdaId, ...dito }, indice) => ({ protesto: titulos[indice], ...dito }));
  const tipo = noticias.some(({ ocorrencia }) => ocorrencia) ? 'retorno' : 'confirmacao';
  return respostaDoCartorio(tipo, await read(cidade.session, (tx) => tx.hoje), ditas, grafia);
}

export async function receber(cidade, bytes) {
  const resumo = await cidade.act((act) => receberDaCra(act, 'resposta.xml', bytes));
  await rever(cidade);
  return resumo;
}

export const cartorioDiz = async (cidade, ...noticias) => receber(cidade, await arquivoDoCartorio(cidade, noticias));

/** Schedules and sends these CDAs, all of which must be fit, and has the notary protocol them. Gives their titles. */
export async function noCartorio(cidade, cdaIds) {
  expect((await cidade.act((act) => protestarCdas(act, cdaIds))).recusadas).toEqual([]);
  await remeter(cidade);
  await cartorioDiz(cidade, ...cdaIds.map((cdaId) => ({ cdaId })));
  return titulosDe(cidade, cdaIds);
}

/**
 * `cidadeEndividada`, with Maria's three parcelas in a CDA, her address in the register and the CRA set up. On that day,
 * 10 July 2025, the CDA comes to R$ 334,50.
 */
export async function cidadeComCda(erario, ligacao = {}, ...outrosImoveis) {
  const divida = await cidadeEndividada(erario, ...outrosImoveis);
  await comEndereco(divida.cidade, MARIA);
  await comCra(divida.cidade, ligacao);
  const [cdaId] = await comCdas(divida.cidade, 'lote');
  const ler = async (selection = 'situacao') => {
    const [{ id }] = await titulosDe(divida.cidade, [cdaId]);
    return (await divida.cidade.query(`{ protesto(id: "${id}") { ${selection} } }`)).protesto;
  };
  return { ...divida, cdaId, ler };
}

/** In a Santarém of January 2025: a new property of this person's, whose IPTU of 2024 is at the notary. Gives its title. */
export async function comTituloEmSantarem(cidade, inscricao, cpfCnpj, nome) {
  await cidade.importar(LOTE.replace(`lote;${MARIA};Maria da Conceição`, `${inscricao};${cpfCnpj};${nome}`));
  await cidade.mutate('lancarIptuDoImovel', { imovelId: (await cidade.imovel(inscricao)).id, exercicio: 2024 });
  await comEndereco(cidade, cpfCnpj);
  await comCra(cidade);
  return (await noCartorio(cidade, await comCdas(cidade, inscricao)))[0];
}
