import { Decimal, escreverDinheiro, somar } from '@core/kernel';
import { centavos, money, number } from '../format';
import type * as api from './iss.generated';

// Between what a form holds, where a blank is `''`, and the API. The paths are the same, so a crítica finds its field.

type Dados = Readonly<Record<string, unknown>> | null | undefined;

/** `vazio`, with whatever text `dados` has for its fields. */
function preencher<Valores extends object>(vazio: Valores, dados: Dados): Valores {
  const campos = Object.keys(vazio).filter((campo) => typeof dados?.[campo] === 'string');
  return { ...vazio, ...Object.fromEntries(campos.map((campo) => [campo, dados?.[campo]])) };
}

type SemBrancos<Valores> = { [Campo in keyof Valores]?: Exclude<Valores[Campo], ''> };

/** The fields that say something, or nothing if none does. */
function semBrancos<Valores extends object>(valores: Valores): SemBrancos<Valores> | undefined {
  const ditos = Object.entries(valores).filter(([, valor]) => (typeof valor === 'string' ? valor.trim() : valor));
  return ditos.length > 0 ? (Object.fromEntries(ditos) as SemBrancos<Valores>) : undefined;
}

const brancos = <Campo extends string>(...campos: Campo[]) =>
  Object.fromEntries(campos.map((campo) => [campo, ''])) as Record<Campo, string>;

const ENDERECO = {
  ...brancos('logradouro', 'numero', 'complemento', 'bairro', 'cep', 'municipio'),
  ...brancos('pais', 'cidadeNoExterior', 'regiaoNoExterior'),
};

export type ValoresDoEndereco = typeof ENDERECO;

export const valoresDoEndereco = (endereco?: api.EnderecoFiscalInput | null): ValoresDoEndereco =>
  preencher(ENDERECO, endereco);

export function enderecoDosValores(valores: ValoresDoEndereco, exterior = false): api.EnderecoFiscalInput | undefined {
  const ocultos = exterior ? brancos('municipio') : brancos('pais', 'cidadeNoExterior', 'regiaoNoExterior');
  return semBrancos({ ...valores, ...ocultos });
}

export function valoresDaParte(parte?: api.ParteDaNotaInput | null) {
  return {
    ...preencher(brancos('cpfCnpj', 'nif', 'inscricaoMunicipal', 'nome', 'email', 'telefone'), parte),
    estrangeiro: Boolean(parte?.nif ?? parte?.endereco?.pais),
    endereco: valoresDoEndereco(parte?.endereco),
  };
}

export type ValoresDaParte = ReturnType<typeof valoresDaParte>;

export function parteDosValores({ estrangeiro, endereco, ...parte }: ValoresDaParte): api.ParteDaNotaInput | undefined {
  const ocultos = estrangeiro ? brancos('cpfCnpj', 'inscricaoMunicipal') : brancos('nif');
  return semBrancos({ ...parte, ...ocultos, endereco: enderecoDosValores(endereco, estrangeiro) });
}

export const DEDUCAO = {
  tipo: 'MATERIAIS' as api.TipoDeDeducao,
  ...brancos('descricao', 'documento', 'fornecedor', 'emitidoEm', 'ncm', 'valor'),
};

const RPS = { tipo: 'RPS' as api.TipoDeRps, ...brancos('numero', 'serie', 'emitidoEm') };

export const LINHA = { descricao: '', quantidade: '1', unitario: '' };

type Linha = typeof LINHA;

const TEXTOS = {
  ...brancos('item', 'valorServicos', 'competencia', 'discriminacao', 'informacoesComplementares'),
  ...brancos('codigoNacional', 'codigoMunicipal', 'cnae', 'nbs', 'municipioDaPrestacao', 'paisDaPrestacao'),
  ...brancos('numeroDoProcesso', 'aliquota'),
  exigibilidade: '' as api.ExigibilidadeDoIss | '',
  retencao: '' as api.RetencaoDoIss | '',
};

const QUANTIAS = {
  ...brancos('deducoes', 'descontoIncondicionado', 'descontoCondicionado', 'totalDeTributos'),
  ...brancos('pis', 'cofins', 'inss', 'ir', 'csll', 'outrasRetencoes'),
};

/** An empty form, or one that holds `dps`. */
export function valoresDaDps(dps?: Partial<api.DpsInput> | null) {
  const quantias = Object.entries(preencher(QUANTIAS, dps)).filter(([, valor]) => valor && centavos(valor) !== 0n);
  return {
    ...preencher(TEXTOS, dps),
    ...preencher(QUANTIAS, Object.fromEntries(quantias)),
    tomador: valoresDaParte(dps?.tomador),
    intermediario: valoresDaParte(dps?.intermediario),
    rps: preencher(RPS, dps?.rps),
    obra: preencher(brancos('codigo', 'art'), dps?.obra),
    espetaculo: preencher(brancos('identificacao', 'nome', 'inicio', 'fim'), dps?.espetaculo),
    ibsCbs: {
      ...preencher(brancos('cst', 'classificacao', 'operacao'), dps?.ibsCbs),
      consumidorFinal: dps?.ibsCbs?.consumidorFinal ?? false,
    },
    documentosDeDeducao: dps?.documentosDeDeducao?.map((documento) => preencher(DEDUCAO, documento)) ?? [],
    /** If there are any, they make the price and open the description. */
    linhas: [] as Linha[],
  };
}

export type ValoresDaDps = ReturnType<typeof valoresDaDps>;

const totalDaLinha = ({ quantidade, unitario }: Linha) =>
  quantidade && unitario ? Decimal.de(unitario).vezes(quantidade).arredondar(2, 'meio-acima').emCentavos() : 0n;

export const totalDasLinhas = (linhas: readonly Linha[]): string => escreverDinheiro(somar(linhas, totalDaLinha));

function descreverLinha(linha: Linha): string {
  const conta = `${number(linha.quantidade)} x ${money(linha.unitario)} = ${money(escreverDinheiro(totalDaLinha(linha)))}`;
  return `${linha.descricao.trim()}: ${conta.replaceAll('\u00a0', ' ')}`;
}

export function dpsDosValores(valores: ValoresDaDps): api.DpsInput {
  const { linhas, rps, ibsCbs, documentosDeDeducao: documentos } = valores;
  return {
    ...semBrancos({
      ...preencher(TEXTOS, valores),
      ...preencher(QUANTIAS, valores),
      discriminacao: [...linhas.map(descreverLinha), valores.discriminacao].join('\n').trim(),
      // With documents, the server adds them up.
      deducoes: documentos.length > 0 ? '' : valores.deducoes,
    }),
    item: valores.item,
    valorServicos: linhas.length > 0 ? totalDasLinhas(linhas) : valores.valorServicos,
    tomador: parteDosValores(valores.tomador),
    intermediario: parteDosValores(valores.intermediario),
    rps: rps.numero ? rps : undefined,
    obra: semBrancos(valores.obra),
    espetaculo: semBrancos(valores.espetaculo),
    ibsCbs: ibsCbs.cst ? ibsCbs : undefined,
    documentosDeDeducao: documentos.length > 0 ? documentos : undefined,
  };
}
