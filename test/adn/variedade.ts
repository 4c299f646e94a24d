import { AGENTE, BELEM, CLIENTE, DE_BELEM, evento, nota, PRESTADOR, SANTAREM } from './notas.js';

const AUTONOMO = { ...PRESTADOR, cpfCnpj: '11144477735', nome: 'João', inscricaoMunicipal: '1234567890123456789' };
const SEM_ISS = { aliquota: '0' };
const INTRIBUTAVEL = { ...SEM_ISS, municipioDeIncidencia: null };
const ESTRANGEIRO = { nif: '12-3456789', nome: 'Łódź 東京 Inc.', endereco: { logradouro: 'Straße 東', pais: 'US' } };
const NBS = '115013000';
const rps = (numero, serie, tipo = 'rps') => ({ rps: { numero, serie, tipo, emitidoEm: '2025-01-09' } });
const parcela = (aliquota, valor) => ({ aliquota, valor });
const IBS_CBS = {
  ...{
    cst: '000',
    classificacao: '000001',
    operacao: '100301',
    consumidorFinal: true,
    municipio: SANTAREM,
    base: 95_000n,
  },
  ...{ ibsEstadual: parcela('0.1', 95n), ibsMunicipal: parcela('0', 0n), cbs: parcela('0.9', 855n) },
};
const FEDERAIS = { pis: 650n, cofins: 3000n, inss: 11_000n, ir: 1500n, csll: 1000n };

const CASOS = {
  'three fields': {},
  'no customer': { dps: { tomador: null } },
  'a customer with only a name': { dps: { tomador: { nome: 'Alguém', endereco: { logradouro: 'Rua A' } } } },
  'a NIF and no address': { dps: { tomador: { nif: 'X1', nome: 'Somebody' } } },
  'a foreign customer': { dps: { tomador: ESTRANGEIRO, nbs: NBS } },
  'an export': {
    dps: { tomador: ESTRANGEIRO, nbs: NBS },
    tributacao: { ...INTRIBUTAVEL, exigibilidade: 'exportacao' },
  },
  'a service abroad': {
    dps: { tomador: null, paisDaPrestacao: 'CI', nbs: NBS },
    tributacao: { ...INTRIBUTAVEL, exigibilidade: 'exportacao' },
  },
  'an exemption': { dps: { deducoes: 100n }, tributacao: { ...SEM_ISS, exigibilidade: 'isencao', regime: 'fixo' } },
  'an immunity': { tributacao: { ...INTRIBUTAVEL, exigibilidade: 'imunidade', regime: 'estimativa' } },
  'no incidence': { tributacao: { ...INTRIBUTAVEL, exigibilidade: 'nao_incidencia' } },
  'a suspension by a court': {
    tributacao: { exigibilidade: 'suspensao_judicial', numeroDoProcesso: '0001234-56.2024.8.14.0051' },
  },
  'a suspension by the town': { tributacao: { exigibilidade: 'suspensao_administrativa', numeroDoProcesso: 'PA s/n' } },
  Simples: { tributacao: { regime: 'simples', aliquota: '2.01' } },
  'Simples above the sublimit': {
    dps: { totalDeTributos: 15_000n },
    tributacao: { regime: 'simples', acimaDoSublimite: true },
  },
  'an MEI': { emitidaEm: new Date('2023-08-10T13:00:00Z'), tributacao: { ...SEM_ISS, regime: 'mei' } },
  'a partnership at a fixed amount': { tributacao: { ...SEM_ISS, regime: 'fixo' } },
  'a professional with INSS withheld': {
    prestador: AUTONOMO,
    dps: { tomador: CLIENTE, inss: 11_000n },
    tributacao: { ...SEM_ISS, regime: 'fixo' },
  },
  'an estimate': { tributacao: { ...SEM_ISS, regime: 'estimativa' } },
  'discounts and withholdings': {
    dps: {
      tomador: CLIENTE,
      descontoIncondicionado: 10_000n,
      descontoCondicionado: 5000n,
      outrasRetencoes: 7n,
      ...FEDERAIS,
    },
    tributacao: { retencao: 'tomador' },
  },
  'an intermediary who withholds': { dps: { intermediario: DE_BELEM }, tributacao: { retencao: 'intermediario' } },
  'an intermediary with no address': { dps: { intermediario: { cpfCnpj: DE_BELEM.cpfCnpj } } },
  'a reduced base': { tributacao: { reducaoDaBase: 20_000n, beneficio: { tipo: 'reducao_da_base' } } },
  'a reduced rate': { tributacao: { aliquota: '2.5', beneficio: { tipo: 'reducao_de_aliquota' } } },
  'works with no code': { dps: { item: '07.02' } },
  'works elsewhere, with deductions': {
    dps: {
      ...{ item: '07.02', municipioDaPrestacao: BELEM, obra: { codigo: '90.001.23456/78', art: 'PA2025' } },
      documentosDeDeducao: [{ tipo: 'materiais', documento: '77', emitidoEm: '2025-01-02', valor: 30_000n }],
    },
    tributacao: { municipioDeIncidencia: BELEM },
  },
  'a works code on a repair': { dps: { obra: { codigo: '1' }, espetaculo: { nome: 'Feira' } } },
  'a show': {
    dps: { item: '12.07', espetaculo: { identificacao: '9', nome: 'Çairé', inicio: '2025-01-04', fim: '2025-01-05' } },
  },
  'a show with no details': { dps: { item: '12.07' } },
  'a competência later in the month': { dps: { competencia: '2025-01-31' } },
  'a replacement': { substitui: { chave: nota({ numero: 999 }).chave, motivo: 'outro', justificativa: 'Oi' } },
  'alphanumeric CNPJs': {
    prestador: { ...PRESTADOR, cpfCnpj: '12ABC34501DE35' },
    dps: { tomador: { ...CLIENTE, cpfCnpj: '12ABC345000188' } },
  },
  'odd characters': {
    prestador: {
      ...PRESTADOR,
      nome: 'A & B <Ltda> "😀"',
      nomeFantasia: '東',
      email: 'joão@exemplo.com',
      telefone: '123',
    },
    dps: {
      discriminacao: ' <b>Peças</b> & “mão de obra” 😀\n  ]]> fim ',
      informacoesComplementares: '— 50 € …\nsegunda linha 😀',
      codigoMunicipal: '14.01/A',
      tomador: {
        ...CLIENTE,
        endereco: { ...CLIENTE.endereco, logradouro: 'Av. D’Ávila – Ő', numero: null, bairro: '東' },
      },
    },
  },
  'the largest value': {
    dps: {
      valorServicos: 10n ** 15n - 1n,
      discriminacao: 'x'.repeat(2000),
      informacoesComplementares: '…'.repeat(2000),
    },
  },
  'one centavo': { dps: { valorServicos: 1n } },
  'RPS 7 of series 1': { dps: rps('7', '1') },
  'RPS 7 of series 01': { dps: rps('7', '01') },
  'coupon 7 of series 1': { dps: rps('7', '1', 'cupom') },
  'RPS 7 of series A1': { dps: rps('7', 'A1') },
  'RPS 1 of series 49999': { dps: rps('1', '49999') },
  'RPS 0 of series 99999': { dps: rps('0', '99999') },
  'an avulsa': { prestador: AUTONOMO, avulsa: true },
  'IBS and CBS in 2026': { emitidaEm: new Date('2026-10-10T13:00:00Z'), tributacao: { ibsCbs: IBS_CBS } },
  'IBS and CBS not worked out': {
    emitidaEm: new Date('2027-01-10T13:00:00Z'),
    tributacao: { ibsCbs: { cst: '200', classificacao: '200002', operacao: '100301', municipio: SANTAREM } },
  },
  'IBS and CBS in 2027': { emitidaEm: new Date('2027-01-10T13:00:00Z'), tributacao: { ibsCbs: IBS_CBS } },
};

/** Notes of every kind that the town can issue, by name. */
export const NOTAS = Object.fromEntries(
  Object.entries(CASOS).map(([nome, caso], indice) => [nome, nota({ numero: indice + 1, ...caso })]),
);

const TIPOS = `cancelamento substituicao pedido_de_cancelamento deferimento indeferimento cancelamento_de_oficio
  aceite_do_tomador aceite_do_intermediario contestacao_do_tomador contestacao_do_intermediario`.split(/\s+/);
const MOTIVACOES = [
  { motivo: 'erro_na_emissao' },
  { motivo: 'servico_nao_prestado', justificativa: 'Não', autor: AGENTE },
  { motivo: 'duplicidade', justificativa: `“😀” <&> ${'longa '.repeat(50)}`, vez: 2 },
  { motivo: null },
];

/** Every event, with every reason. */
export const EVENTOS = TIPOS.flatMap((tipo) =>
  MOTIVACOES.map((motivacao) => evento(tipo, nota(), { chaveDaSubstituta: nota({ numero: 2 }).chave, ...motivacao })),
);
