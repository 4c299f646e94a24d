import { Decimal, formatarData, formatarReais, mesDe, somar, type Centavos } from '../../kernel/index.js';
import { Anotador, type Memoria } from '../memoria.js';
import type { Regras } from '../regras.js';
import { aliquotaDaLista, aliquotaDoOptante, aliquotaInformada } from './aliquota.js';
import { calcularBase } from './base.js';
import type { Criticas } from './criticas.js';
import { RETENCOES_FEDERAIS, type Dps } from './dps.js';
import { decidirExigibilidade, ehSuspensa } from './exigibilidade.js';
import { ISS } from './formula.js';
import { decidirIncidencia, municipioDeIncidencia } from './incidencia.js';
import { nomeDoMunicipio } from './lugares.js';
import type { Recolhimento, Tributacao } from './nota-fiscal.js';
import { obrigacoesDoIss } from './obrigacoes.js';
import { calcularIbsCbs, porCentoDe } from './reforma.js';
import { decidirRetencao, recolhimentoDe, type Fatos } from './retencao.js';
import { beneficioPara, type BeneficioDoIss, type Servico } from './servico.js';
import { passouDoSublimite } from './simples.js';
import { tratamentoDe, type Tratamento } from './tratamento.js';

export interface IssCalculado {
  readonly tributacao: Tributacao;
  readonly memoria: Memoria;
}

/** One run of the calculation. */
interface Caso {
  readonly regras: Regras;
  readonly servico: Servico;
  readonly criticas: Criticas;
  readonly anotador: Anotador;
}

/** All that is settled before any amount: who may tax the service, whether it is due, and who pays. */
interface Qualificacao {
  readonly fatos: Fatos;
  /** What lifts or suspends the tax. */
  readonly dispensa: BeneficioDoIss | undefined;
  /** Where the note shows an ISS that is this town's. */
  readonly tratamento: Tratamento | undefined;
}

/** The other regimes do not pay by the note. */
const destacaIss = ({ regime, exigibilidade }: Pick<Fatos, 'regime' | 'exigibilidade'>) =>
  (exigibilidade === 'exigivel' || ehSuspensa(exigibilidade)) && (regime === 'normal' || regime === 'simples');

const pagaNoDas = ({ regime, acimaDoSublimite }: Fatos) => regime === 'simples' && !acimaDoSublimite;

function conferirOpcao({ criticas, servico: { dps, prestador } }: Caso): void {
  const optante = prestador.regime === 'simples' || prestador.regime === 'mei';
  if ((dps.optanteDoSimples ?? optante) === optante) return;
  const [codigo, mensagem] = optante
    ? ['A20', 'No cadastro, o prestador está no Simples Nacional, e a nota saiu assim.']
    : ['E328', 'No cadastro, o prestador não está no Simples Nacional nessa competência.'];
  criticas.anotar(codigo, 'optanteDoSimples', mensagem);
}

function qualificar({ regras, servico, criticas, anotador }: Caso): Qualificacao {
  const { dps, prestador } = servico;
  const { regime, simples } = prestador;
  const aqui = regras.legislacao.municipio.codigoIbge;
  const local = municipioDeIncidencia(dps, prestador.municipio);
  const { exigibilidade, beneficio } = decidirExigibilidade(criticas, servico, (local ?? aqui) === aqui);
  const incidencia = decidirIncidencia(criticas, dps, exigibilidade, local);
  const tratamento =
    incidencia === aqui && destacaIss({ regime, exigibilidade }) ? tratamentoDe(regras, anotador, servico) : undefined;
  // LC 116/2003, art. 6º, § 2º, I: the customer answers for an imported service, whatever the town says.
  const deveReter = tratamento !== undefined && (tratamento.retencaoObrigatoria || !prestador.municipio);
  const fatos = {
    regime,
    acimaDoSublimite: regime === 'simples' && !!simples && passouDoSublimite(anotador, simples, mesDe(dps.competencia)),
    exigibilidade,
    municipioDeIncidencia: incidencia,
    retencao: decidirRetencao(criticas, servico, exigibilidade, deveReter),
  };
  return { fatos, dispensa: beneficio, tratamento };
}

function aliquotaDe({ regras, servico, criticas, anotador }: Caso, { fatos, tratamento }: Qualificacao): Decimal {
  const { dps } = servico;
  if (!destacaIss(fatos)) {
    if (dps.aliquota)
      criticas.anotar('A15', 'aliquota', 'Esta nota não destaca ISS, e a alíquota informada foi ignorada.');
    return Decimal.ZERO;
  }
  if (pagaNoDas(fatos)) {
    const livre = obrigacoesDoIss(regras, dps.competencia).simplesInformaAAliquota;
    return aliquotaDoOptante(criticas, anotador, servico, { retido: fatos.retencao !== 'nenhuma', livre });
  }
  if (tratamento) return aliquotaDaLista(criticas, anotador, servico, tratamento.aliquota);
  // With no known place, the note is already refused.
  if (!fatos.municipioDeIncidencia) return Decimal.ZERO;
  const falta = `O ISS é devido em ${nomeDoMunicipio(fatos.municipioDeIncidencia)}. Informe a alíquota de lá.`;
  return aliquotaInformada(criticas, servico, ['E228', falta]);
}

function liquidoDe(criticas: Criticas, dps: Dps, issRetido: Centavos): Centavos {
  const retido = issRetido + somar(RETENCOES_FEDERAIS, (campo) => dps[campo]);
  const liquido = dps.valorServicos - dps.descontoIncondicionado - dps.descontoCondicionado - retido;
  if (liquido < 0n) criticas.anotar('E176', 'valorServicos', 'Os descontos e as retenções passam do valor do serviço.');
  return liquido;
}

/** A boleto's bars have ten digits for the amount, one fewer than those of arrecadação, and a town may use either. */
const MAIOR_ISS_POR_GUIA = 9_999_999_999n;

/** A debt is not split, so one such note would leave its whole month with no guia. */
function conferirSeCabeNaGuia(criticas: Criticas, recolhimento: Recolhimento, iss: Centavos): void {
  if (iss <= MAIOR_ISS_POR_GUIA || !['prestador', 'retido', 'suspenso'].includes(recolhimento)) return;
  const causa = `O ISS seria de ${formatarReais(iss)}, e o código de barras de uma guia só comporta ${formatarReais(MAIOR_ISS_POR_GUIA)}.`;
  criticas.anotar('E100', 'valorServicos', `${causa} Confira o valor do serviço, ou divida-o em mais de uma nota.`);
}

function tributar(caso: Caso, qualificacao: Qualificacao): Tributacao {
  const { regras, servico, criticas, anotador } = caso;
  const { fatos, dispensa, tratamento } = qualificacao;
  const { dps, prestador } = servico;
  const reducao = (tipo: BeneficioDoIss['tipo']) =>
    tratamento && !pagaNoDas(fatos) ? beneficioPara(servico, tipo) : undefined;

  const aliquota = aliquotaDe(caso, qualificacao);
  const abatimentos = { admitidas: tratamento?.deducoes, reducao: reducao('reducao_da_base')?.percentual };
  const valores = calcularBase(criticas, anotador, servico, aliquota, abatimentos);
  const iss = porCentoDe(valores.base, anotador.passo('Alíquota', aliquota, '%'));
  anotador.passo('ISS', Decimal.deCentavos(iss));
  const valorLiquido = liquidoDe(criticas, dps, fatos.retencao === 'nenhuma' ? 0n : iss);
  const recolhimento = recolhimentoDe(fatos, regras.legislacao.municipio.codigoIbge);
  conferirSeCabeNaGuia(criticas, recolhimento, iss);
  criticas.recusarSeHouverErro();
  if (dps.valorIss && dps.valorIss !== iss)
    criticas.anotar('A14', 'valorIss', `O ISS informado foi ignorado. O desta nota é de ${formatarReais(iss)}.`);

  const beneficio = dispensa ?? reducao('reducao_da_base') ?? reducao('reducao_de_aliquota');
  return {
    ...fatos,
    recolhimento: prestador.avulso && recolhimento === 'prestador' ? 'antecipado' : recolhimento,
    numeroDoProcesso: ehSuspensa(fatos.exigibilidade) ? (dps.numeroDoProcesso ?? dispensa?.processo ?? null) : null,
    ...valores,
    aliquota: aliquota.toString(),
    iss,
    valorLiquido,
    beneficio: beneficio ? { tipo: beneficio.tipo, fundamento: beneficio.fundamento } : null,
    ibsCbs: calcularIbsCbs(regras, dps, fatos.regime, iss),
    exemplo: anotador.exemplo,
  };
}

function memoriaDe({ regras, servico: { dps }, anotador }: Caso, { municipioDeIncidencia }: Fatos): Memoria {
  const { tipo, nome, versao } = regras.formula(ISS, dps.competencia);
  return {
    formula: [tipo, nome, versao],
    entradas: [],
    campos: {
      'Item da lista': dps.item,
      Competência: formatarData(dps.competencia),
      'Município de incidência': municipioDeIncidencia && nomeDoMunicipio(municipioDeIncidencia),
    },
    valores: anotador.valoresUsados(),
    passos: anotador.passos,
  };
}

/** One service's ISS, by the federal rules and the town's, as they stood on its competência. Every channel comes here. */
export function calcularIss(regras: Regras, servico: Servico, criticas: Criticas): IssCalculado {
  const caso = { regras, servico, criticas, anotador: new Anotador(regras, servico.dps.competencia) };
  conferirOpcao(caso);
  const tributacao = tributar(caso, qualificar(caso));
  return { tributacao, memoria: memoriaDe(caso, tributacao) };
}
