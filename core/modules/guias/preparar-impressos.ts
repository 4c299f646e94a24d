import { comparar, garantido, idsDe, somar } from '../../kernel/index.js';
import { explicarPassos, resumirMemoria, type Regras } from '../../legislacao/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import { contribuintePorId, linhasDoEndereco, type Contribuinte } from '../contribuintes/index.js';
import {
  COMPONENTES,
  debitoPorId,
  debitosPorLancamento,
  descreverDebito,
  origemPorId,
  principalLancado,
  totalDe,
  totalDoComponente,
  type Componente,
  type Linha,
  type Origem,
} from '../debitos/index.js';
import { lancamentoPorId } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { carnePorId, guiasPorCarne } from './carne.js';
import { cobrancasPorGuia, codigosDe, type Cobranca } from './cobranca.js';
import { guiaPorId, itensPorGuia, linhasDe, numeroDe, type Guia } from './guia.js';
import { mensagensEmitidas } from './mensagem.js';
import type { CarneImpresso, Destinatario, GuiaAvulsaImpressa, GuiaImpressa, Quantia } from './pdf/index.js';

/** The principal of each receita, in the law's order, then each other component. */
function composicaoDe(regras: Regras, linhas: readonly Linha[]): Quantia[] {
  const receitas = new Set([...regras.receitas.map(({ codigo }) => codigo), ...linhas.map(({ receita }) => receita)]);
  const principais = [...receitas].map((codigo) => ({
    rotulo: regras.nomeDaReceita(codigo),
    valor: somar(linhas, ({ receita, componente, valor }) =>
      receita === codigo && componente === 'principal' ? valor : 0n,
    ),
  }));
  const demais = (Object.keys(COMPONENTES) as Componente[])
    .filter((componente) => componente !== 'principal')
    .map((componente) => ({ rotulo: COMPONENTES[componente], valor: totalDoComponente(linhas, componente) }));
  return [...principais, ...demais].filter(({ valor }) => valor !== 0n);
}

function tituloDe({ tipo, parcela }: Guia, parcelas: number): string {
  if (tipo === 'parcela') return `Parcela ${garantido(parcela)} de ${parcelas}`;
  return tipo === 'cota_unica' ? 'Cota única' : 'Guia avulsa';
}

function guiaImpressa(
  regras: Regras,
  guia: Guia,
  parcelas: number,
  linhas: readonly Linha[],
  cobrancas: readonly Cobranca[],
): GuiaImpressa {
  return {
    numero: numeroDe(guia),
    titulo: tituloDe(guia, parcelas),
    vencimento: guia.vencimento,
    valor: guia.valor,
    composicao: composicaoDe(regras, linhas),
    ...codigosDe(cobrancas),
  };
}

function destinatarioDe(pessoa: Contribuinte | undefined, origem: Origem | undefined): Destinatario {
  const endereco = origem && origem.titular?.id === pessoa?.id ? origem.entrega : pessoa?.enderecos[0];
  return {
    nome: pessoa?.nome ?? null,
    cpfCnpj: pessoa?.cpfCnpj ?? null,
    endereco: endereco ? linhasDoEndereco(endereco) : [],
  };
}

export interface CarnePronto extends CarneImpresso {
  readonly lancamentoId: string;
  readonly emVigor: boolean;
  readonly guias: readonly (GuiaImpressa & { readonly parcela: number })[];
}

/** Everything that these carnês print, in a fixed number of statements. Each goes to the addressee of its guias. */
export async function prepararCarnes(tx: Tx, ids: readonly string[]): Promise<CarnePronto[]> {
  const regras = await regrasDe(tx);
  const carnes = ids.map(await loadAll(tx, carnePorId, ids));
  const lancamentoIds = carnes.map(({ lancamentoId }) => lancamentoId);
  const lancamentoDe = await loadAll(tx, lancamentoPorId, lancamentoIds);
  const origemDe = await loadAll(
    tx,
    origemPorId,
    lancamentoIds.map((id) => lancamentoDe(id).origemId),
  );
  const debitosDe = await loadAll(tx, debitosPorLancamento, lancamentoIds);
  const lancadoDe = await loadAll(tx, principalLancado, idsDe(lancamentoIds.flatMap(debitosDe)));
  const guiasDe = await loadAll(tx, guiasPorCarne, ids);
  const guiaIds = idsDe(ids.flatMap(guiasDe));
  const destinatarioIds = ids.flatMap((id) => guiasDe(id)[0]?.contribuinteId ?? []);
  const pessoaDe = await loadAll(tx, contribuintePorId, destinatarioIds);
  const itensDe = await loadAll(tx, itensPorGuia, guiaIds);
  const cobrancasDe = await loadAll(tx, cobrancasPorGuia, guiaIds);
  const mensagemDe = await mensagensEmitidas(tx);

  return carnes.map(({ id, lancamentoId, emitidoEm, mensagemId }) => {
    const { tributo, exercicio, origemId, memoria, baseDeCalculo, beneficio, total, cancelamentoId } =
      lancamentoDe(lancamentoId);
    const [origem, debitos, guias] = [origemDe(origemId), debitosDe(lancamentoId), guiasDe(id)];
    const { contribuinteId } = garantido(guias[0]);
    return {
      lancamentoId,
      emVigor: !cancelamentoId,
      titulo: `${regras.nomeDoTributo(tributo)} ${exercicio}`,
      tributo: regras.tributo(tributo).nome,
      destinatario: destinatarioDe(contribuinteId ? pessoaDe(contribuinteId) : undefined, origem),
      referencia: origem.referencia,
      local: origem.local,
      dados: resumirMemoria(memoria, baseDeCalculo),
      calculo: explicarPassos(memoria),
      beneficio: beneficio && { ...beneficio, renuncia: BigInt(beneficio.renuncia) },
      receitas: composicaoDe(regras, idsDe(debitos).flatMap(lancadoDe)),
      total,
      fundamento: regras.tributo(tributo).fundamento,
      mensagem: mensagemDe(mensagemId)?.noCarne ?? null,
      exemplo: guias.some(({ exemplo }) => exemplo),
      emitidoEm,
      guias: guias.map((guia) => ({
        ...guiaImpressa(regras, guia, debitos.length, linhasDe(itensDe(guia.id)), cobrancasDe(guia.id)),
        parcela: garantido(guia.parcela),
      })),
    };
  });
}

export async function prepararGuia(tx: Tx, id: string): Promise<GuiaAvulsaImpressa> {
  const regras = await regrasDe(tx);
  const guia = garantido((await guiaPorId(tx, [id]))[0]);
  const [cobrancas = []] = await cobrancasPorGuia(tx, [id]);
  const [itens = []] = await itensPorGuia(tx, [id]);
  const debitoDe = await loadAll(
    tx,
    debitoPorId,
    itens.map(({ debitoId }) => debitoId),
  );
  const [pessoa] = guia.contribuinteId ? await contribuintePorId(tx, [guia.contribuinteId]) : [];
  const origemDe = await loadAll(
    tx,
    origemPorId,
    itens.map(({ debitoId }) => debitoDe(debitoId).origemId),
  );
  const origem = guia.origemId ? origemDe(guia.origemId) : undefined;
  const [carne] = guia.carneId ? await carnePorId(tx, [guia.carneId]) : [];
  const mensagem = (await mensagensEmitidas(tx))((carne ?? guia).mensagemId);

  const debitos = itens.map(({ debitoId, linhas }) => {
    const debito = debitoDe(debitoId);
    const de = (componente: Componente) => totalDoComponente(linhas, componente);
    const descricao =
      descreverDebito(regras, debito) + (origem ? '' : ` (${origemDe(debito.origemId).referencia.valor})`);
    const [principal, correcao, juros, multa, desconto] = [
      de('principal'),
      de('correcao'),
      de('juros'),
      de('multa'),
      de('desconto'),
    ];
    return {
      descricao,
      vencimento: debito.vencimento,
      principal,
      correcao,
      juros,
      multa,
      desconto,
      total: totalDe(linhas),
    };
  });
  return {
    guia: guiaImpressa(regras, guia, debitoDe(garantido(itens[0]).debitoId).parcelas, linhasDe(itens), cobrancas),
    destinatario: destinatarioDe(pessoa, origem),
    referencia: origem?.referencia ?? null,
    emitidaEm: guia.emitidaEm,
    exemplo: guia.exemplo,
    avisos: guia.avisos,
    mensagem: mensagem?.naGuia,
    debitos: debitos.sort((a, b) => comparar(a.vencimento, b.vencimento)),
  };
}
