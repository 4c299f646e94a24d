import { dataDe, deslocarMes, escreverDinheiro, mesDe, type Centavos, type Data } from '../kernel/index.js';
import {
  calcularIss,
  calcularIssFixo,
  conferirDps,
  Criticas,
  municipiosDoIbge,
  obrigacoesDoIss,
  vencimentoDoIss,
  type DpsInformada,
  type PrestadorDoServico,
  type Regras,
} from '../legislacao/index.js';
import type { CasoDeIss, CasoDeIssFixo, IssEsperado, IssFixoEsperado } from './casos.js';
import {
  CHAVES_COMUNS,
  lerDataDoCaso,
  lerInteiro,
  lerNumero,
  lerOpcao,
  lerReais,
  lerTexto,
  semChavesEstranhas,
} from './entradas.js';
import { resumirParcelas } from './parcelas.js';

const REGIMES = ['normal', 'simples', 'mei', 'fixo', 'estimativa'] as const;
const ANEXOS = ['III', 'IV', 'V'] as const;
const TOMADORES = ['pessoa_fisica', 'pessoa_juridica', 'substituto'] as const;
const RETENCOES = ['nenhuma', 'tomador'] as const;
const [CPF, CNPJ] = ['52998224725', '11222333000181'];

const reaisOuZero = (campo: string, texto: unknown): Centavos => lerReais(campo, texto ?? '0');

function lerServico(caso: CasoDeIss, competencia: Data, municipio: string): DpsInformada {
  const { servico } = caso;
  semChavesEstranhas(
    'servico',
    servico,
    'item valor desconto deducoes materiais obra local aliquota retencao'.split(' '),
  );
  const pessoaFisica = (lerOpcao('tomador', TOMADORES, caso.tomador) ?? 'pessoa_fisica') === 'pessoa_fisica';
  return {
    competencia,
    item: lerTexto('item', servico.item),
    valorServicos: lerReais('valor', servico.valor),
    descontoIncondicionado: reaisOuZero('desconto', servico.desconto),
    deducoes: reaisOuZero('deducoes', servico.deducoes),
    documentosDeDeducao: Object.entries(servico.materiais ?? {}).map(([ncm, valor]) => ({
      tipo: 'materiais',
      documento: 'do caso',
      emitidoEm: competencia,
      ncm,
      valor: lerReais('materiais', valor),
    })),
    obra: servico.obra === undefined ? null : { codigo: lerTexto('obra', servico.obra) },
    municipioDaPrestacao: servico.local,
    aliquota: servico.aliquota === undefined ? null : lerNumero('aliquota', servico.aliquota).toString(),
    retencao: lerOpcao('retencao', RETENCOES, servico.retencao),
    tomador: { cpfCnpj: pessoaFisica ? CPF : CNPJ, endereco: municipiosDoIbge().has(municipio) ? { municipio } : null },
  };
}

function lerPrestador({ prestador = {} }: CasoDeIss, competencia: Data, aqui: string): PrestadorDoServico {
  semChavesEstranhas('prestador', prestador, ['regime', 'municipio', 'anexo', 'receitaMensal']);
  const regime = lerOpcao('regime', REGIMES, prestador.regime) ?? 'normal';
  const mensal = { receita: reaisOuZero('receitaMensal', prestador.receitaMensal), folha: 0n };
  const meses = Array.from({ length: 24 }, (_, atras) => deslocarMes(mesDe(competencia), -atras));
  const simples = {
    anexo: lerOpcao('anexo', ANEXOS, prestador.anexo) ?? 'III',
    acimaDoSublimite: null,
    abertura: dataDe(2000, 1, 1),
    faturamento: new Map(meses.map((mes) => [mes, mensal])),
  };
  const municipio = lerTexto('municipio', prestador.municipio ?? aqui);
  return { municipio, regime, simples: regime === 'simples' && municipio === aqui ? simples : null, beneficios: [] };
}

export function prepararIss(regras: Regras, caso: CasoDeIss): () => IssEsperado {
  semChavesEstranhas('caso', caso, [...CHAVES_COMUNS, 'competencia', 'servico', 'prestador', 'tomador']);
  const municipio = regras.legislacao.municipio.codigoIbge;
  const competencia = lerDataDoCaso('competencia', caso.competencia);
  const [informada, prestador] = [lerServico(caso, competencia, municipio), lerPrestador(caso, competencia, municipio)];
  return () => {
    const criticas = new Criticas();
    const dps = conferirDps(criticas, informada, { hoje: competencia, municipio });
    const servico = { dps, prestador, tomadorSubstituto: caso.tomador === 'substituto' };
    const { aliquota, deducoes, base, iss, recolhimento } = calcularIss(regras, servico, criticas).tributacao;
    const { diasParaCancelar, diasParaSubstituir } = obrigacoesDoIss(regras, competencia);
    return {
      aliquota,
      deducoes: escreverDinheiro(deducoes),
      base: escreverDinheiro(base),
      iss: escreverDinheiro(iss),
      recolhimento,
      vencimento: vencimentoDoIss(regras, mesDe(competencia)),
      diasParaCancelar,
      diasParaSubstituir,
    };
  };
}

export function prepararIssFixo(regras: Regras, caso: CasoDeIssFixo): () => IssFixoEsperado {
  semChavesEstranhas('caso', caso, [...CHAVES_COMUNS, 'exercicio', 'categoria', 'profissionais', 'inicio', 'fim']);
  const exercicio = lerInteiro('exercicio', caso.exercicio);
  const entrada = {
    exercicio,
    categoria: lerTexto('categoria', caso.categoria),
    profissionais: lerInteiro('profissionais', caso.profissionais ?? 1),
    inicio: lerDataDoCaso('inicio', caso.inicio ?? `${exercicio}-01-01`),
    fim: lerDataDoCaso('fim', caso.fim ?? `${exercicio}-12-31`),
    beneficios: [],
  };
  return () => {
    const { imposto, desconto, parcelas } = calcularIssFixo(regras, entrada);
    return {
      imposto: escreverDinheiro(imposto),
      cotaUnica: desconto === null ? null : escreverDinheiro(imposto - desconto),
      ...resumirParcelas(parcelas),
    };
  };
}
