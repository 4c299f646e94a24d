import { agrupar, formatarData, formatarReais, somar, type Centavos } from '../../kernel/index.js';
import { bancoDeBoleto } from '../boleto/index.js';
import {
  descreverBeneficiario,
  larguraDoCnab,
  lerCnab,
  type OcorrenciaLida,
  type RemessaCnab,
  type RetornoCnab,
} from '../cnab/index.js';
import { ficha, type FormatoDeArquivo } from './formato.js';

/** The rest are in `--json`. */
const RECUSAS_NA_EXPLICACAO = 20;

const INSTRUCOES = { registrar: 'registro', alterar: 'novo vencimento', baixar: 'baixa' };

const ehPagamento = ({ tipo }: OcorrenciaLida) => tipo === 'pagamento';
const totalPago = (ocorrencias: readonly OcorrenciaLida[]) =>
  somar(ocorrencias.filter(ehPagamento), ({ pago }) => pago);
const somaDosValores = (titulos: readonly { valor: Centavos }[]) => somar(titulos, ({ valor }) => valor);

function contar<T>(itens: readonly T[], nomeDe: (item: T) => string): string | null {
  return [...agrupar(itens, nomeDe)].map(([nome, seus]) => `${nome} (${seus.length})`).join(', ') || null;
}

const origemDe = ({ banco, nome, nsa, data }: RemessaCnab | RetornoCnab) => ({
  Banco: `${banco} ${bancoDeBoleto(banco).nome}`,
  Beneficiário: nome,
  Arquivo: `${nsa === null ? 'sem número' : `NSA ${nsa}`}, de ${formatarData(data)}`,
});

function explicarRetorno(retorno: RetornoCnab): string {
  const { largura, ocorrencias } = retorno;
  const total = totalPago(ocorrencias);
  const tarifas = somar(ocorrencias, ({ tarifa }) => tarifa);
  const recusas = ocorrencias.filter(({ tipo }) => tipo === 'rejeicao' || tipo === 'instrucao_recusada');
  const causas = recusas
    .slice(0, RECUSAS_NA_EXPLICACAO)
    .map((o) => [`Linha ${o.linha}`, [`${o.descricao}, nº ${o.nossoNumero}`, ...o.motivos].join('; ')] as const);
  return ficha(`Retorno de boletos (CNAB ${largura}), com todos os seus registros`, {
    ...origemDe(retorno),
    Conta: descreverBeneficiario(retorno.beneficiario),
    Ocorrências: contar(ocorrencias, ({ descricao }) => descricao.toLowerCase()),
    Pagamentos: ocorrencias.filter(ehPagamento).length,
    Total: formatarReais(total),
    Tarifas: formatarReais(tarifas),
    Líquido: formatarReais(total - tarifas),
    ...Object.fromEntries(causas),
    'Outras recusas': recusas.length - causas.length || null,
  });
}

function explicarRemessa(remessa: RemessaCnab): string {
  const { largura, titulos } = remessa;
  const dias = [...new Set(titulos.flatMap(({ vencimento }) => vencimento ?? []))].sort().map(formatarData);
  return ficha(`Remessa de boletos (CNAB ${largura}), com todos os seus registros`, {
    ...origemDe(remessa),
    Boletos: titulos.length,
    Instruções: contar(titulos, (titulo) =>
      titulo.instrucao ? INSTRUCOES[titulo.instrucao] : `código ${titulo.movimento}`,
    ),
    Vencimentos: dias.length > 2 ? [dias[0], dias.at(-1)].join(' a ') : dias.join(' e ') || null,
    Valor: formatarReais(somaDosValores(titulos)),
  });
}

export const cnab: FormatoDeArquivo = {
  reconhece: (bytes) => larguraDoCnab(bytes) !== undefined,
  inspecionar(bytes) {
    const arquivos = lerCnab(bytes);
    const retornos = arquivos.filter((arquivo) => arquivo.sentido === 'retorno');
    const remessas = arquivos.filter((arquivo) => arquivo.sentido === 'remessa');
    const ocorrencias = retornos.flatMap((retorno) => retorno.ocorrencias);
    const titulos = remessas.flatMap((remessa) => remessa.titulos);
    return {
      tipo: retornos.length > 0 ? 'retornoDeBoletos' : 'remessaDeBoletos',
      pagamentos: ocorrencias.filter(ehPagamento).length,
      total: totalPago(ocorrencias),
      ...(retornos.length > 0 && { tarifas: somar(ocorrencias, ({ tarifa }) => tarifa), retornos }),
      ...(remessas.length > 0 && { titulos: titulos.length, valor: somaDosValores(titulos), remessas }),
      explicacao: arquivos
        .map((um) => (um.sentido === 'retorno' ? explicarRetorno(um) : explicarRemessa(um)))
        .join('\n\n'),
    };
  },
};
