import { Decimal, formatarData, formatarReais, mesDe, somar, type Centavos } from '../../kernel/index.js';
import { Anotador, type Memoria } from '../memoria.js';
import type { Regras } from '../regras.js';
import { aliquotaDaLista, aliquotaDoOptante, aliquotaInformada, pisoDe } from './aliquota.js';
import type { Criticas } from './criticas.js';
import { RETENCOES_FEDERAIS, type Dps } from './dps.js';
import { decidirExigibilidade, ehSuspensa } from './exigibilidade.js';
import { ISS } from './formula.js';
import { municipioDeIncidencia } from './incidencia.js';
import { nomeDoMunicipio } from './lugares.js';
import type { Tributacao } from './nota-fiscal.js';
import { obrigacoesDoIss } from './obrigacoes.js';
import { calcularIbsCbs, porCentoDe } from './reforma.js';
import { decidirRetencao, recolhimentoDe } from './retencao.js';
import { beneficioPara, type Servico } from './servico.js';
import { passouDoSublimite } from './simples.js';
import { tratamentoDe, type Tratamento } from './tratamento.js';

export interface IssCalculado {
  readonly tributacao: Tributacao;
  readonly memoria: Memoria;
}

const SEM_INCIDENCIA = ['exportacao', 'imunidade', 'nao_incidencia'];

function conferirIncidencia(criticas: Criticas, dps: Dps, incidencia: string | null): void {
  if (!incidencia)
    criticas.anotar(
      'E59',
      'tomador.endereco.municipio',
      'O ISS deste serviço é devido onde está o tomador. Informe o município dele.',
    );
  else if (dps.municipioDeIncidencia && dps.municipioDeIncidencia !== incidencia) {
    const causa = `Pela LC 116/2003, o ISS do item ${dps.item} nesta nota é devido em ${nomeDoMunicipio(incidencia)}.`;
    criticas.anotar('E310', 'municipioDeIncidencia', `${causa} Informe o código ${incidencia}.`);
  }
}

function conferirOpcao(criticas: Criticas, { dps, prestador: { regime } }: Servico): void {
  const optante = regime === 'simples' || regime === 'mei';
  if (dps.optanteDoSimples === true && !optante)
    criticas.anotar(
      'E328',
      'optanteDoSimples',
      'No cadastro, o prestador não está no Simples Nacional nessa competência.',
    );
  if (dps.optanteDoSimples === false && optante)
    criticas.anotar(
      'A20',
      'optanteDoSimples',
      'No cadastro, o prestador está no Simples Nacional, e a nota saiu assim.',
    );
}

function deducoesAceitas(criticas: Criticas, dps: Dps, tratamento: Tratamento | undefined): Centavos {
  if (!tratamento) return dps.deducoes;
  if (dps.deducoes > tratamento.deducoes) {
    const limite =
      tratamento.deducoes > 0n
        ? `só admite ${formatarReais(tratamento.deducoes)} de deduções`
        : 'não admite essas deduções';
    criticas.anotar('E239', 'deducoes', `No item ${dps.item}, a lei do município ${limite}.`);
  }
  return tratamento.deducoes;
}

/** The smallest base on which this rate still yields the federal minimum. */
function menorBase(servico: Servico, preco: Centavos, aliquota: Decimal): Centavos {
  if (aliquota.ehZero()) return 0n;
  const exata = Decimal.deCentavos(preco).vezes(pisoDe(servico).noMaximo(aliquota)).divididoPor(aliquota, 4);
  return exata.mais('0.0099').arredondar(2, 'truncar').emCentavos();
}

function liquidoDe(criticas: Criticas, dps: Dps, issRetido: Centavos): Centavos {
  const retido = issRetido + somar(RETENCOES_FEDERAIS, (campo) => dps[campo]);
  const liquido = dps.valorServicos - dps.descontoIncondicionado - dps.descontoCondicionado - retido;
  if (liquido < 0n) criticas.anotar('E176', 'valorServicos', 'Os descontos e as retenções passam do valor do serviço.');
  return liquido;
}

/** One service's ISS, by the federal rules and the town's, as they stood on its competência. Every channel comes here. */
export function calcularIss(regras: Regras, servico: Servico, criticas: Criticas): IssCalculado {
  const { dps, prestador } = servico;
  const { regime } = prestador;
  const municipio = regras.legislacao.municipio.codigoIbge;
  const formula = regras.formula(ISS, dps.competencia);
  const anotador = new Anotador(regras, dps.competencia);
  const { passo } = anotador;
  conferirOpcao(criticas, servico);

  const local = municipioDeIncidencia(dps, prestador.municipio);
  const { exigibilidade, beneficio: dispensa } = decidirExigibilidade(criticas, servico, local === municipio);
  const incidencia = SEM_INCIDENCIA.includes(exigibilidade) ? null : local;
  if (!SEM_INCIDENCIA.includes(exigibilidade)) conferirIncidencia(criticas, dps, incidencia);
  const calculavel =
    (exigibilidade === 'exigivel' || ehSuspensa(exigibilidade)) && (regime === 'normal' || regime === 'simples');
  const tratamento = calculavel && incidencia === municipio ? tratamentoDe(regras, anotador, servico) : undefined;
  const obrigatoria = Boolean(tratamento && (tratamento.retencaoObrigatoria || !prestador.municipio));
  const retencao = decidirRetencao(criticas, servico, exigibilidade, obrigatoria);
  const acimaDoSublimite =
    regime === 'simples' &&
    prestador.simples !== null &&
    passouDoSublimite(anotador, prestador.simples, mesDe(dps.competencia));
  const pelaLista = tratamento && (regime === 'normal' || acimaDoSublimite);

  let aliquota = Decimal.ZERO;
  if (pelaLista) aliquota = aliquotaDaLista(criticas, anotador, servico, tratamento.aliquota);
  else if (calculavel && regime === 'simples' && !acimaDoSublimite) {
    const { simplesInformaAAliquota } = obrigacoesDoIss(regras, dps.competencia);
    aliquota = aliquotaDoOptante(criticas, anotador, servico, retencao !== 'nenhuma', simplesInformaAAliquota);
  } else if (calculavel && incidencia)
    aliquota = aliquotaInformada(criticas, servico, [
      'E228',
      `O ISS é devido em ${nomeDoMunicipio(incidencia)}. Informe a alíquota de lá.`,
    ]);
  else if (dps.aliquota)
    criticas.anotar('A15', 'aliquota', 'Esta nota não destaca ISS, e a alíquota informada foi ignorada.');

  const preco = dps.valorServicos - dps.descontoIncondicionado;
  const deducoes = deducoesAceitas(criticas, dps, tratamento);
  const folga = preco - deducoes - menorBase(servico, preco, aliquota);
  if (folga < 0n)
    criticas.anotar('E19', 'deducoes', 'Com essas deduções, o ISS fica abaixo do mínimo da LC 116/2003, art. 8º-A.');
  const reducao = pelaLista ? beneficioPara(servico, 'reducao_da_base') : undefined;
  const pretendida = porCentoDe(preco - deducoes, Decimal.de(reducao?.percentual ?? 0));
  const reducaoDaBase = pretendida < folga ? pretendida : folga;
  const base = preco - deducoes - reducaoDaBase;
  const iss = porCentoDe(base, aliquota);
  const valorLiquido = liquidoDe(criticas, dps, retencao === 'nenhuma' ? 0n : iss);
  criticas.recusarSeHouverErro();
  if (dps.valorIss && dps.valorIss !== iss)
    criticas.anotar('A14', 'valorIss', `O ISS informado foi ignorado. O desta nota é de ${formatarReais(iss)}.`);

  passo('Preço do serviço, menos o desconto incondicionado', Decimal.deCentavos(preco));
  if (deducoes > 0n) passo('Deduções', Decimal.deCentavos(deducoes));
  if (reducaoDaBase > 0n) passo('Redução da base', Decimal.deCentavos(reducaoDaBase));
  passo('Base de cálculo', Decimal.deCentavos(base));
  passo('Alíquota', aliquota, '%');
  passo('ISS', Decimal.deCentavos(iss));

  const fatos = { regime, acimaDoSublimite, exigibilidade, municipioDeIncidencia: incidencia, retencao };
  const recolhimento = recolhimentoDe(fatos, municipio);
  const beneficio = dispensa ?? reducao ?? (pelaLista ? beneficioPara(servico, 'reducao_de_aliquota') : undefined);
  return {
    tributacao: {
      ...fatos,
      recolhimento: prestador.avulso && recolhimento === 'prestador' ? 'antecipado' : recolhimento,
      numeroDoProcesso: ehSuspensa(exigibilidade) ? (dps.numeroDoProcesso ?? dispensa?.processo ?? null) : null,
      deducoes,
      reducaoDaBase,
      base,
      aliquota: aliquota.toString(),
      iss,
      valorLiquido,
      beneficio: beneficio ? { tipo: beneficio.tipo, fundamento: beneficio.fundamento } : null,
      ibsCbs: calcularIbsCbs(regras, dps, regime, iss),
      exemplo: anotador.exemplo,
    },
    memoria: {
      formula: [formula.tipo, formula.nome, formula.versao],
      entradas: [],
      campos: {
        'Item da lista': dps.item,
        Competência: formatarData(dps.competencia),
        'Município de incidência': incidencia && nomeDoMunicipio(incidencia),
      },
      valores: anotador.valoresUsados(),
      passos: anotador.passos,
    },
  };
}
