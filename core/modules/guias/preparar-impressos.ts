import { bancoDeBoleto, camposImpressos } from '../../formats/boleto/index.js';
import { registraComoRecibo } from '../../formats/cnab/index.js';
import { codigoDoCliente, formatarCodigoDoCliente } from '../../formats/debito-automatico/index.js';
import { comparar, garantido, idsDe, somar } from '../../kernel/index.js';
import { explicarPassos, resumirMemoria, type Regras } from '../../legislacao/index.js';
import { loadAll, sql, type Tx } from '../../platform/index.js';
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
import { boletoDe, cobrancasPorGuia, codigosDe, type Cobranca } from './cobranca.js';
import { convenioPorId, type Convenio } from './convenio.js';
import { larguraDoLeiaute } from './dados-do-boleto.js';
import { guiaPorId, itensPorGuia, linhasDe, numeroDe, type Guia } from './guia.js';
import { mensagensEmitidas } from './mensagem.js';
import type {
  BoletoImpresso,
  CarneImpresso,
  Destinatario,
  Ficha,
  GuiaAvulsaImpressa,
  GuiaImpressa,
  Quantia,
} from './pdf/index.js';
import { recusaDeEntrega } from './situacao.js';
import { tituloDe, tituloPelosDebitos } from './titulo.js';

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

function boletoImpresso(cobranca: Cobranca, convenio: Convenio): BoletoImpresso {
  const { conta, beneficiario, diasParaBaixa, envio, leiaute } = garantido(convenio.boleto);
  const especie = envio === 'remessa' && registraComoRecibo(conta.banco, larguraDoLeiaute(leiaute)) ? 'RC' : 'OU';
  const { nome, codigo, digito } = bancoDeBoleto(conta.banco);
  const { beneficiario: agenciaECodigo, ...campos } = camposImpressos(conta, garantido(cobranca.nossoNumero));
  const pagador = garantido(cobranca.pagador);
  return {
    banco: nome,
    codigoDoBanco: `${codigo}-${digito}`,
    beneficiario,
    pagador: { nome: pagador.nome, cpfCnpj: pagador.cpfCnpj, endereco: linhasDoEndereco(pagador, pagador.logradouro) },
    agenciaECodigo,
    especie,
    diasParaBaixa,
    ...campos,
  };
}

const conveniosDe = (tx: Tx, cobrancas: readonly Cobranca[]) =>
  loadAll(
    tx,
    convenioPorId,
    cobrancas.flatMap(({ tipo, convenioId }) => (tipo === 'boleto' ? convenioId : [])),
  );

/** Refuses a guia whose boleto the bank has not accepted, or no longer has. */
export function codigosAEntregar(cobrancas: readonly Cobranca[]): { codigoBarras: string; pix: string | null } {
  const { codigoBarras, pix } = codigosDe(cobrancas);
  if (codigoBarras) return { codigoBarras, pix };
  throw recusaDeEntrega(garantido(boletoDe(cobrancas) ?? cobrancas[0]));
}

function guiaImpressa(
  regras: Regras,
  guia: Guia,
  parcelas: number,
  linhas: readonly Linha[],
  cobrancas: readonly Cobranca[],
  convenioDe: (id: string) => Convenio,
): GuiaImpressa {
  const boleto = boletoDe(cobrancas);
  return {
    numero: numeroDe(guia),
    titulo: tituloDe(guia, parcelas),
    vencimento: guia.vencimento,
    valor: guia.valor,
    composicao: composicaoDe(regras, linhas),
    ...codigosAEntregar(cobrancas),
    boleto: boleto && boletoImpresso(boleto, convenioDe(boleto.convenioId)),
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
  readonly id: string;
  readonly lancamentoId: string;
  readonly emVigor: boolean;
  /** A boleto that the bank refused or, failing that, a boleto or a Pix that it has yet to register. */
  readonly pendencia: Cobranca | undefined;
  /** Of boletos, only those that can be paid. */
  readonly guias: readonly (GuiaImpressa & { readonly parcela: number })[];
}

export function pendenciaDe(cobrancas: readonly Cobranca[]): Cobranca | undefined {
  const recusado = cobrancas.find(({ tipo, estado }) => tipo === 'boleto' && estado === 'rejeitada');
  const pendentes = cobrancas.filter(({ estado }) => estado === 'pendente');
  return recusado ?? boletoDe(pendentes) ?? pendentes.find(({ tipo }) => tipo === 'pix_dinamico');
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
  const convenioDe = await conveniosDe(tx, guiaIds.flatMap(cobrancasDe));
  const mensagemDe = await mensagensEmitidas(tx);
  const temDebito = await tx.first(sql`select from convenio where modalidade = 'debito_automatico' limit 1`);
  const sai = ({ id }: Guia) => (boletoDe(cobrancasDe(id))?.estado ?? 'ativa') === 'ativa';

  return carnes.map(({ id, lancamentoId, emitidoEm, mensagemId }) => {
    const { tributo, exercicio, origemId, memoria, baseDeCalculo, beneficio, total, cancelamentoId } =
      lancamentoDe(lancamentoId);
    const [origem, debitos, guias] = [origemDe(origemId), debitosDe(lancamentoId), guiasDe(id)];
    const { contribuinteId } = garantido(guias[0]);
    return {
      id,
      lancamentoId,
      emVigor: !cancelamentoId,
      pendencia: pendenciaDe(idsDe(guias).flatMap(cobrancasDe)),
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
      codigoParaDebito:
        temDebito && debitos[0]?.origemTipo === 'imovel' ? formatarCodigoDoCliente(codigoDoCliente(origemId)) : null,
      exemplo: guias.some(({ exemplo }) => exemplo),
      emitidoEm,
      guias: guias.filter(sai).map((guia) => ({
        ...guiaImpressa(regras, guia, debitos.length, linhasDe(itensDe(guia.id)), cobrancasDe(guia.id), convenioDe),
        parcela: garantido(guia.parcela),
      })),
    };
  });
}

/** The slips of some guias of one addressee that are of no lançamento's carnê, such as an agreement's. */
export async function prepararFichas(tx: Tx, guias: readonly Guia[], assunto: string): Promise<Ficha[]> {
  const regras = await regrasDe(tx);
  const itensDe = await loadAll(tx, itensPorGuia, idsDe(guias));
  const cobrancasDe = await loadAll(tx, cobrancasPorGuia, idsDe(guias));
  const convenioDe = await conveniosDe(tx, idsDe(guias).flatMap(cobrancasDe));
  const { contribuinteId, origemId } = garantido(guias[0]);
  const [pessoa] = contribuinteId ? await contribuintePorId(tx, [contribuinteId]) : [];
  const [origem] = origemId ? await origemPorId(tx, [origemId]) : [];
  return guias.map((guia) => ({
    assunto,
    guia: guiaImpressa(regras, guia, guias.length, linhasDe(itensDe(guia.id)), cobrancasDe(guia.id), convenioDe),
    destinatario: destinatarioDe(pessoa, origem),
    referencia: origem?.referencia ?? null,
    emitidaEm: guia.emitidaEm,
    lembrete: null,
    exemplo: guia.exemplo,
  }));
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
    return {
      descricao,
      vencimento: debito.vencimento,
      principal: de('principal'),
      correcao: de('correcao'),
      juros: de('juros'),
      multa: de('multa'),
      honorarios: de('honorarios'),
      custas: de('custas'),
      desconto: de('desconto'),
      total: totalDe(linhas),
    };
  });
  const { parcelas } = debitoDe(garantido(itens[0]).debitoId);
  const impressa = guiaImpressa(regras, guia, parcelas, linhasDe(itens), cobrancas, await conveniosDe(tx, cobrancas));
  const titulo = tituloPelosDebitos(
    guia,
    itens.map(({ debitoId }) => debitoDe(debitoId)),
  );
  return {
    guia: { ...impressa, titulo },
    destinatario: destinatarioDe(pessoa, origem),
    referencia: origem?.referencia ?? null,
    emitidaEm: guia.emitidaEm,
    exemplo: guia.exemplo,
    avisos: guia.avisos,
    mensagem: mensagem?.naGuia,
    debitos: debitos.sort((a, b) => comparar(a.vencimento, b.vencimento)),
  };
}
