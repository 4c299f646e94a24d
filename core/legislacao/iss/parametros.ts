import type { Data } from '../../kernel/index.js';
import { DESDE_O_REAL } from '../parametros/do-nucleo.js';
import { parametro, valorDeExemplo, type Parametro } from '../parametros/parametro.js';
import { fatorDeTransicao } from './transicao.js';

// Federal figures and dates. They are parameters so that a town's staff can follow a change with no new release.

const daLei = <V>(inicio: Data, valor: V, fundamento: string) => ({ inicio, valor, fundamento, exemplo: false });

const LIMITES_DAS_FAIXAS = ['180000', '360000', '720000', '1800000', '3600000', null];

const ANOS_DA_TRANSICAO: readonly Data[] = ['2029-01-01', '2030-01-01', '2031-01-01', '2032-01-01'];

/**
 * The shares change in 2027 and shrink from 2029 (LC 214/2025), in tables that were not obtained. Until staff enter them, the
 * old ones stand as examples, and shrink as the ISS's rates do.
 */
function tabelasDoAnexo(anexo: string, aliquotas: string[], deducoes: string[], partesDoIss: string[]) {
  const tabela = (
    codigo: string,
    nome: string,
    unidade: string,
    valores: string[],
    reduzidaEm: readonly Data[] = [],
  ) => {
    const faixasDe = (inicio: Data) =>
      valores.map((valor, faixa) => ({
        ate: LIMITES_DAS_FAIXAS[faixa] ?? null,
        valor: fatorDeTransicao(inicio).vezes(valor).toString(),
      }));
    return parametro.faixas({
      codigo: `${codigo}DoAnexo${anexo}`,
      nome: `Simples, Anexo ${anexo}: ${nome}`,
      papel: 'nacional',
      unidade,
      unidadeDosLimites: 'R$',
      padroes: [
        daLei('2018-01-01', faixasDe('2018-01-01'), `LC 123/2006, Anexo ${anexo}`),
        ...['2027-01-01' as const, ...reduzidaEm].map((inicio) => valorDeExemplo(inicio, faixasDe(inicio))),
      ],
    });
  };
  return {
    aliquota: tabela('aliquota', 'alíquota nominal', '%', aliquotas),
    deducao: tabela('deducao', 'parcela a deduzir', 'R$', deducoes),
    parteDoIss: tabela('parteDoIss', 'parte do ISS', '%', partesDoIss, ANOS_DA_TRANSICAO),
  };
}

export const ANEXOS_DO_SIMPLES = {
  III: tabelasDoAnexo(
    'III',
    ['6', '11.2', '13.5', '16', '21', '33'],
    ['0', '9360', '17640', '35640', '125640', '648000'],
    ['33.5', '32', '32.5', '32.5', '33.5', '0'],
  ),
  IV: tabelasDoAnexo(
    'IV',
    ['4.5', '9', '10.2', '14', '22', '33'],
    ['0', '8100', '12420', '39780', '183780', '828000'],
    ['44.5', '40', '40', '40', '40', '0'],
  ),
  V: tabelasDoAnexo(
    'V',
    ['15.5', '18', '19.5', '20.5', '23', '30.5'],
    ['0', '4500', '9900', '17100', '62100', '540000'],
    ['14', '17', '19', '21', '23.5', '0'],
  ),
};

export const sublimiteDoSimples = parametro.dinheiro({
  codigo: 'sublimiteDoSimples',
  nome: 'Sublimite do Simples para o ISS',
  papel: 'nacional',
  padroes: [daLei('2018-01-01', '3600000', 'LC 123/2006, art. 13-A')],
});

const aliquotaDaReforma = (
  codigo: string,
  nome: string,
  padroes: Parameters<typeof parametro.percentual>[0]['padroes'],
) => parametro.percentual({ codigo, nome, papel: 'nacional', padroes });

/** Later rates are for the Senate to set. */
export const ALIQUOTAS_DA_REFORMA = {
  ibsEstadual: aliquotaDaReforma('aliquotaDoIbsEstadual', 'Alíquota do IBS estadual', [
    daLei('2026-01-01', '0.1', 'LC 214/2025, art. 343'),
    daLei('2027-01-01', '0.05', 'LC 214/2025, art. 344'),
    valorDeExemplo('2029-01-01', '1.5'),
  ]),
  ibsMunicipal: aliquotaDaReforma('aliquotaDoIbsMunicipal', 'Alíquota do IBS municipal', [
    daLei('2026-01-01', '0', 'LC 214/2025, art. 343'),
    daLei('2027-01-01', '0.05', 'LC 214/2025, art. 344'),
    valorDeExemplo('2029-01-01', '0.3'),
  ]),
  cbs: aliquotaDaReforma('aliquotaDaCbs', 'Alíquota da CBS', [
    daLei('2026-01-01', '0.9', 'LC 214/2025, art. 346'),
    valorDeExemplo('2027-01-01', '8.8'),
  ]),
};

const marco = (codigo: string, nome: string, dia: Data, fundamento: string) =>
  parametro.data({ codigo, nome, papel: 'nacional', padroes: [daLei(DESDE_O_REAL, dia, fundamento)] });

export const meiSoNoEmissorNacional = marco(
  'meiSoNoEmissorNacional',
  'MEI só emite no emissor nacional desde',
  '2023-09-01',
  'Regra E0161 do padrão nacional da NFS-e',
);

export const simplesSoNoEmissorNacional = marco(
  'simplesSoNoEmissorNacional',
  'Simples só emite no emissor nacional desde',
  '2026-11-01',
  'Resolução CGSN 191/2026, conforme noticiada',
);

const ATO_DA_REFORMA = 'Ato Conjunto RFB/CGIBS 4/2026, conforme noticiado';

export const ibsCbsObrigatorios = marco(
  'ibsCbsObrigatorios',
  'IBS e CBS em toda nota desde',
  '2026-10-01',
  ATO_DA_REFORMA,
);

export const ibsCbsObrigatoriosNoSimples = marco(
  'ibsCbsObrigatoriosNoSimples',
  'IBS e CBS nas notas do Simples desde',
  '2027-01-01',
  ATO_DA_REFORMA,
);

const codigoPadrao = (codigo: string, nome: string, valor: string) =>
  parametro.texto({
    codigo,
    nome,
    papel: 'nacional',
    tamanhoMaximo: valor.length,
    padroes: [valorDeExemplo('2026-01-01', valor)],
  });

/** For a note that does not classify itself, as no ABRASF layout can. The official tables were not obtained. */
export const CLASSIFICACAO_PADRAO = {
  classificacao: codigoPadrao('classificacaoPadraoDoIbsCbs', 'cClassTrib da nota que não o informa', '000001'),
  operacao: codigoPadrao('operacaoPadraoDoIbsCbs', 'cIndOp da nota que não o informa', '100301'),
};

/** A town has these if its law has the ISS. */
export const PARAMETROS_DO_ISS: readonly Parametro[] = [
  ...Object.values(ANEXOS_DO_SIMPLES).flatMap((anexo) => Object.values(anexo)),
  sublimiteDoSimples,
  ...Object.values(ALIQUOTAS_DA_REFORMA),
  ...Object.values(CLASSIFICACAO_PADRAO),
  meiSoNoEmissorNacional,
  simplesSoNoEmissorNacional,
  ibsCbsObrigatorios,
  ibsCbsObrigatoriosNoSimples,
];
