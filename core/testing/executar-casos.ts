import { escreverDinheiro, lerDinheiro, Recusa } from '../kernel/index.js';
import {
  calcularEncargos,
  calcularIptu,
  FASES,
  type Legislacao,
  type Regras,
  validarLegislacao,
} from '../legislacao/index.js';
import { prepararIss, prepararIssFixo } from './casos-de-iss.js';
import type { Caso, CasoDeIptu, CasoDeMora, IptuEsperado, MoraEsperada } from './casos.js';
import { regrasDe } from './cenario.js';
import { CHAVES_COMUNS, lerDataDoCaso, lerImovel, lerNumero, lerReais, semChavesEstranhas } from './entradas.js';
import { reaisOuNada, resumirParcelas } from './parcelas.js';

export interface ResultadoDoCaso {
  readonly nome: string;
  /** In pt-BR; empty when the case passes. */
  readonly falhas: string[];
}

interface ComLegislacao {
  readonly legislacao?: Legislacao;
}

type Calcular = () => object;

const TIPOS: readonly unknown[] = ['iptu', 'iss', 'iss_fixo', 'mora'];

function prepararIptu(regras: Regras, caso: CasoDeIptu): () => IptuEsperado {
  semChavesEstranhas('caso', caso, [...CHAVES_COMUNS, 'exercicio', 'imovel', 'anterior']);
  semChavesEstranhas('anterior', caso.anterior ?? {}, ['imposto', 'areaTerreno', 'areaConstruida']);
  const imovel = lerImovel(regras.legislacao, caso.imovel);
  const anterior = caso.anterior && {
    imposto: lerReais('anterior.imposto', caso.anterior.imposto),
    areaTerreno: lerNumero('anterior.areaTerreno', caso.anterior.areaTerreno ?? imovel.areaTerreno.toString()),
    areaConstruida: lerNumero(
      'anterior.areaConstruida',
      caso.anterior.areaConstruida ?? imovel.areaConstruida.toString(),
    ),
  };
  return () => {
    const { parcelas, ...iptu } = calcularIptu(regras, { imovel, exercicio: caso.exercicio, anterior });
    return {
      valorVenal: escreverDinheiro(iptu.valorVenal),
      imposto: escreverDinheiro(iptu.imposto),
      taxas: escreverDinheiro(iptu.taxas),
      total: escreverDinheiro(iptu.total),
      cotaUnica: reaisOuNada(iptu.cotaUnica?.valor),
      ...resumirParcelas(parcelas),
      beneficio: iptu.beneficio?.tipo ?? null,
      renuncia: escreverDinheiro(iptu.beneficio?.renuncia ?? 0n),
    };
  };
}

function prepararMora(regras: Regras, caso: CasoDeMora): () => MoraEsperada {
  semChavesEstranhas('caso', caso, [...CHAVES_COMUNS, 'tributo', 'principal', 'vencimento', 'pagamento', 'fases']);
  const posteriores = FASES.filter((fase) => fase !== 'exercicio');
  semChavesEstranhas('fases', caso.fases ?? {}, posteriores);
  const entrada = {
    tributo: caso.tributo ?? 'iptu',
    principal: lerReais('principal', caso.principal),
    vencimento: lerDataDoCaso('vencimento', caso.vencimento),
    pagamento: lerDataDoCaso('pagamento', caso.pagamento),
    fases: posteriores.flatMap((fase) => {
      const desde = caso.fases?.[fase];
      return desde ? { fase, desde: lerDataDoCaso(`fases.${fase}`, desde) } : [];
    }),
  };
  return () => {
    const { correcao, juros, multa, honorarios, custas, total, teto, tetoAplicado, diasDeAtraso } = calcularEncargos(
      regras,
      entrada,
    );
    return {
      correcao: escreverDinheiro(correcao),
      juros: escreverDinheiro(juros),
      multa: escreverDinheiro(multa),
      honorarios: escreverDinheiro(honorarios),
      custas: escreverDinheiro(custas),
      total: escreverDinheiro(total),
      teto: escreverDinheiro(teto),
      tetoAplicado,
      diasDeAtraso,
    };
  };
}

function preparar(regras: Regras, caso: Caso): Calcular {
  switch (caso.tipo) {
    case 'iptu':
      return prepararIptu(regras, caso);
    case 'iss':
      return prepararIss(regras, caso);
    case 'iss_fixo':
      return prepararIssFixo(regras, caso);
    case 'mora':
      return prepararMora(regras, caso);
  }
}

/** `'40'` and `'40.00'` are the same amount. */
function comparavel(valor: unknown): unknown {
  return (typeof valor === 'string' ? lerDinheiro(valor) : undefined) ?? valor;
}

function divergencias(espera: object, obtido: object): string[] {
  const obtidos = new Map<string, unknown>(Object.entries(obtido));
  semChavesEstranhas('espera', espera, [...obtidos.keys()]);
  if (Object.keys(espera).length === 0) return ['O caso não espera nada. Preencha "espera".'];
  return Object.entries(espera)
    .filter(([chave, esperado]) => comparavel(esperado) !== comparavel(obtidos.get(chave)))
    .map(
      ([chave, esperado]) =>
        `${chave}: esperava ${JSON.stringify(esperado)}, deu ${JSON.stringify(obtidos.get(chave))}.`,
    );
}

function faltaDeRecusa(trecho: string, calcular: Calcular): string[] {
  try {
    calcular();
    return [`Esperava a recusa "${trecho}", mas o cálculo foi feito.`];
  } catch (erro) {
    if (!(erro instanceof Recusa)) throw erro;
    return trecho && erro.message.includes(trecho) ? [] : [`Esperava a recusa "${trecho}", deu: ${erro.message}`];
  }
}

function falhasDe(legislacao: Legislacao, caso: Caso): string[] {
  const { tipo, espera, imovel } = Object(caso) as Record<string, unknown>;
  if (!TIPOS.includes(tipo)) return ['Declare o caso com casoDeIptu, casoDeIss, casoDeIssFixo ou casoDeMora.'];
  if (typeof espera !== 'object' || !espera) return ['Falta "espera" no caso.'];
  if (tipo === 'iptu' && !imovel) return ['Falta "imovel" no caso.'];
  try {
    const regras = regrasDe(legislacao, caso);
    const calcular = preparar(regras, caso);
    if (!('recusa' in caso.espera)) return divergencias(caso.espera, calcular());
    semChavesEstranhas('espera', caso.espera, ['recusa']);
    return faltaDeRecusa(caso.espera.recusa, calcular);
  } catch (erro) {
    if (erro instanceof Recusa) return [erro.message];
    throw erro;
  }
}

/** Runs a plugin's legal cases against its default values, and says how each went. */
export function executarCasos({ legislacao }: ComLegislacao, casos: readonly Caso[]): ResultadoDoCaso[] {
  if (!legislacao) throw new Recusa('PLUGIN_INVALIDO', 'O plugin não tem "legislacao": não há lei a conferir.');
  validarLegislacao(legislacao);
  return casos.map((caso, posicao) => ({
    nome: (Object(caso) as Partial<Caso>).nome ?? `Caso ${posicao + 1}`,
    falhas: falhasDe(legislacao, caso),
  }));
}

/** Throws unless the case passes: the body of a test, in any test runner. */
export function conferirCaso(plugin: ComLegislacao, caso: Caso): void {
  for (const { nome, falhas } of executarCasos(plugin, [caso]))
    if (falhas.length > 0) throw new Error([nome, ...falhas].join('\n  '));
}
