import {
  agrupar,
  distintos,
  ehCpf,
  formatarCpfCnpj,
  formatarData,
  formatarDinheiro,
  formatarReais,
  garantido,
  idsDe,
  somar,
  type Centavos,
} from '../../kernel/index.js';
import { loadAll, type Act } from '../../platform/index.js';
import { bloqueiosPorDebito, impedimento, resumoDaOrigemPorId, totalDoComponente } from '../debitos/index.js';
import {
  cdaPorId,
  documentoPorCda,
  enderecoEmLinha,
  numeroDaCda,
  type Cda,
  type Devedor,
} from '../divida-ativa/index.js';
import { documentoPorId, emitirDocumentos } from '../modelos/index.js';
import type { CdaConferida } from './conferir.js';
import {
  cdaIdsPorExecucao,
  exigirEmJuizo,
  numeroDaExecucao,
  recusar,
  travarExecucao,
  type CdaExecutada,
  type ExecucaoFiscal,
} from './execucao.js';
import {
  COLUNAS_DAS_CDAS,
  COLUNAS_DAS_PROVIDENCIAS,
  peticaoDeExtincao,
  peticaoDeSuspensao,
  peticaoInicial,
  type DadosComuns,
} from './peticoes.js';
import { exigirForo, type Foro } from './procuradoria.js';
import { situacaoPorExecucao } from './situacao.js';

type Numerada = Pick<ExecucaoFiscal, 'id' | 'ano' | 'numero' | 'contribuinteId'>;

const documentoDe = ({ cpfCnpj }: Devedor) => `${ehCpf(cpfCnpj) ? 'CPF' : 'CNPJ'} ${formatarCpfCnpj(cpfCnpj)}`;

/** The newest CDA has the debtor's latest name and address. */
const executadoDe = (cdas: readonly Cda[]) => garantido(cdas.at(-1)?.devedores[0]);

function dadosComuns(act: Act, execucao: Numerada, cdas: readonly Cda[], { procurador, vara }: Foro): DadosComuns {
  const [{ nome, uf }, executado] = [act.tenant, executadoDe(cdas)];
  return {
    vara: vara.nome,
    comarca: vara.comarca,
    juiz: vara.juiz ?? '',
    exequente: `Município de ${nome} - ${uf}`,
    executado: executado.nome,
    executado_documento: documentoDe(executado),
    procurador: procurador.nome,
    oab: `OAB/${procurador.oab}`,
    local_e_data: `${nome}, ${formatarData(act.hoje)}`,
    numero_interno: numeroDaExecucao(execucao),
  };
}

function corresponsaveisDe(cdas: readonly Cda[]): string {
  const citados = cdas.flatMap((cda) =>
    cda.devedores.slice(1).map((devedor) => ({ devedor, numero: numeroDaCda(cda) })),
  );
  return [...agrupar(citados, ({ devedor }) => devedor.contribuinteId).values()]
    .map((seus) => {
      const { devedor } = garantido(seus.at(-1));
      const partes = [devedor.nome, documentoDe(devedor), enderecoEmLinha(devedor.endereco)];
      return `${partes.join(', ')} (CDA nº ${seus.map(({ numero }) => numero).join(', ')})`;
    })
    .join('; ');
}

const principalDe = ({ devido }: CdaConferida) => somar(devido, ({ linhas }) => totalDoComponente(linhas, 'principal'));
const emColunas = (principal: Centavos, total: Centavos) => [principal, total - principal, total].map(formatarDinheiro);

export interface Inicial {
  readonly peticaoId: string;
  readonly valorDaCausa: Centavos;
  readonly executadas: readonly CdaExecutada[];
}

/** One petition for each suit, with its CDAs after it, as one signed document (Lei 6.830/80, art. 6). */
export async function emitirIniciais(
  act: Act,
  foro: Foro,
  acoes: readonly { readonly execucao: Numerada; readonly cdas: readonly CdaConferida[] }[],
): Promise<Inicial[]> {
  const todas = acoes.flatMap(({ cdas }) => cdas);
  const documentoDaCda = await loadAll(
    act,
    documentoPorCda,
    todas.map(({ cda }) => cda.id),
  );
  const anexoDe = await loadAll(
    act,
    documentoPorId,
    todas.map(({ cda }) => documentoDaCda(cda.id)),
  );
  const origemDe = await loadAll(
    act,
    resumoDaOrigemPorId,
    todas.flatMap(({ devido }) => devido.map(({ debito }) => debito.origemId)),
  );

  function linhaDe(conferida: CdaConferida): string[] {
    const origens = distintos(conferida.devido.map(({ debito }) => debito.origemId))
      .map(origemDe)
      .map(({ especie, numero, descricao }) => `${especie} ${numero}, ${descricao}`);
    return [
      numeroDaCda(conferida.cda),
      conferida.descricao,
      origens.join('; '),
      ...emColunas(principalDe(conferida), conferida.valor),
    ];
  }

  const peticoes = acoes.map(({ execucao, cdas }) => {
    const [certidoes, valor] = [cdas.map(({ cda }) => cda), somar(cdas, (uma) => uma.valor)];
    const dados = {
      ...dadosComuns(act, execucao, certidoes, foro),
      executado_endereco: enderecoEmLinha(executadoDe(certidoes).endereco),
      corresponsaveis: corresponsaveisDe(certidoes),
      cdas: {
        colunas: COLUNAS_DAS_CDAS,
        linhas: cdas.map(linhaDe),
        total: ['Total', '', '', ...emColunas(somar(cdas, principalDe), valor)],
      },
      providencias: {
        colunas: COLUNAS_DAS_PROVIDENCIAS,
        linhas: cdas.map(({ cda, tentativa = '', protesto = '' }) => [numeroDaCda(cda), tentativa, protesto]),
      },
      valor_da_causa: formatarReais(valor),
      atualizado_em: formatarData(act.hoje),
    };
    return {
      assuntoId: execucao.id,
      contribuinteId: execucao.contribuinteId,
      titulo: `Petição inicial da execução nº ${numeroDaExecucao(execucao)}`,
      dados,
      resumo: [
        { rotulo: 'Juízo', valor: `${dados.vara}, ${dados.comarca}` },
        { rotulo: 'Valor da causa', valor: dados.valor_da_causa },
      ],
      exemplo: certidoes.some(({ id }) => anexoDe(documentoDaCda(id)).exemplo),
      anexos: certidoes.map(({ id }) => ({ tipo: 'documento', id: documentoDaCda(id) })),
    };
  });
  const peticaoIds = await emitirDocumentos(act, peticaoInicial, peticoes);
  return acoes.map(({ execucao, cdas }, indice) => ({
    peticaoId: garantido(peticaoIds[indice]),
    valorDaCausa: somar(cdas, ({ valor }) => valor),
    executadas: cdas.map(({ cda }) => ({
      cdaId: cda.id,
      execucaoId: execucao.id,
      documentoId: documentoDaCda(cda.id),
      viva: true,
    })),
  }));
}

export const PEDIDOS = {
  suspensao: 'A suspensão, porque a dívida foi parcelada.',
  extincao: 'A extinção, porque a dívida foi paga ou cancelada.',
};

/** It states only what the ledger shows. Gives the document's id. */
export async function peticionar(
  act: Act,
  { execucaoId, pedido }: { execucaoId: string; pedido: keyof typeof PEDIDOS },
): Promise<string> {
  const { execucao, debitos } = await travarExecucao(act, execucaoId);
  exigirEmJuizo(execucao);
  const [situacao] = await situacaoPorExecucao(act, [execucaoId]);
  const tipo = pedido === 'suspensao' ? peticaoDeSuspensao : peticaoDeExtincao;
  let fato = situacao === 'paga' ? 'foi paga' : 'não tem mais saldo, por cancelamento, remissão ou prescrição';
  if (pedido === 'suspensao') {
    const bloqueios = (await bloqueiosPorDebito(act, idsDe(debitos))).flat();
    const acordos = bloqueios.filter((um) => um.causa === 'parcelamento' && impedimento([um], 'cobranca', act.hoje));
    if (situacao !== 'em_acordo') throw recusar('A dívida desta execução não está toda parcelada.');
    if (acordos.length === 0) throw recusar('O parcelamento só suspende a dívida depois do primeiro pagamento.');
    fato = `foi parcelada (${distintos(acordos.map(({ processo }) => processo)).join('; ')})`;
  } else if (situacao !== 'paga' && situacao !== 'cancelada') throw recusar('A dívida desta execução ainda tem saldo.');

  const cdas = (await cdaPorId(act, (await cdaIdsPorExecucao(act, [execucaoId])).flat())).map((cda) => garantido(cda));
  const processo = garantido(execucao.processo);
  const comuns = dadosComuns(act, execucao, cdas, await exigirForo(act, {}, execucao));
  const [id] = await emitirDocumentos(act, tipo, [
    {
      assuntoId: execucaoId,
      contribuinteId: execucao.contribuinteId,
      titulo: `${tipo.nome} nº ${numeroDaExecucao(execucao)}`,
      dados: { ...comuns, processo, certidoes: cdas.map(numeroDaCda).join(', '), fato },
      resumo: [{ rotulo: 'Processo', valor: processo }],
      exemplo: garantido((await documentoPorId(act, [execucao.peticaoId]))[0]).exemplo,
    },
  ]);
  return garantido(id);
}
