import {
  Decimal,
  formatarCep,
  formatarCpfCnpj,
  formatarData,
  formatarReais,
  formatarTelefone,
  type Centavos,
} from '../../../kernel/index.js';
import {
  itemDeServico,
  nomeDoMunicipio,
  nomeDoPais,
  type Dps,
  foiCalculado,
  ressalvaDoIbsCbs,
  type EnderecoFiscal,
  type Exigibilidade,
  type IbsCbs,
  type ParcelaDoIbsCbs,
  type Parte,
  type Recolhimento,
  type Regime,
  type TeorDaNota,
  type Tributacao,
} from '../../../legislacao/index.js';
import type { Dado } from '../../../platform/documents/index.js';

// What a printed note says, as rows of labelled values. `nota.pdf.ts` lays them out.

const VAZIO = '–';
const INUTILIZADO = '*****';

const REGIMES: Record<Regime, string> = {
  normal: 'Normal',
  simples: 'Simples Nacional',
  mei: 'MEI',
  fixo: 'Valor fixo',
  estimativa: 'Estimativa',
};

const EXIGIBILIDADES: Record<Exigibilidade, string> = {
  exigivel: 'Exigível',
  nao_incidencia: 'Não incidência',
  isencao: 'Isenção',
  exportacao: 'Exportação',
  imunidade: 'Imunidade',
  suspensao_judicial: 'Suspensa por decisão judicial',
  suspensao_administrativa: 'Suspensa por processo administrativo',
};

export const RECOLHIMENTOS: Record<Recolhimento, string> = {
  prestador: 'Pelo prestador',
  retido: 'Por quem o reteve',
  antecipado: 'Antes da emissão',
  simples: 'No Simples Nacional',
  mei: 'No valor fixo do MEI',
  fixo: 'Em valor fixo anual',
  estimativa: 'Por estimativa',
  outro_municipio: 'Ao município de incidência',
  suspenso: 'Suspenso',
  nao_devido: 'Não é devido',
};

const juntar = (partes: readonly (string | null | undefined | false)[], separador: string) =>
  partes.filter(Boolean).join(separador);

export const dado = (rotulo: string, valor: string | null | undefined): Dado => ({
  rotulo,
  valor: valor?.length ? valor : VAZIO,
});

const emReais = (rotulo: string, valor: Centavos) => dado(rotulo, valor > 0n ? formatarReais(valor) : null);

const porCento = (pontos: string) => `${Decimal.de(pontos).formatar(2)}%`;

function enderecoEmLinha(endereco: EnderecoFiscal): string {
  const { logradouro, numero, complemento, bairro, cep, municipio, pais } = endereco;
  const lugar = pais
    ? [endereco.cidadeNoExterior, endereco.regiaoNoExterior, cep, nomeDoPais(pais) ?? pais]
    : [municipio && nomeDoMunicipio(municipio), cep && `CEP ${formatarCep(cep)}`];
  return juntar([juntar([logradouro, numero, complemento], ', '), bairro, ...lugar], ' – ');
}

export function linhasDaParte(parte: Parte & { nomeFantasia?: string | null }): Dado[][] {
  const { nome, nomeFantasia, cpfCnpj, nif, inscricaoMunicipal, endereco, email, telefone } = parte;
  const identidade = [
    dado('Nome ou razão social', juntar([nome, nomeFantasia && `(${nomeFantasia})`], ' ')),
    nif && !cpfCnpj ? dado('Número fiscal no exterior', nif) : dado('CPF ou CNPJ', cpfCnpj && formatarCpfCnpj(cpfCnpj)),
    dado('Inscrição municipal', inscricaoMunicipal),
  ];
  const contato = juntar([email, telefone && (telefone.length > 11 ? telefone : formatarTelefone(telefone))], '\n');
  if (!endereco && !contato) return [identidade];
  return [identidade, [dado('Endereço', endereco && enderecoEmLinha(endereco)), dado('Contato', contato)]];
}

export const itemPorExtenso = ({ item }: Dps): string => juntar([item, itemDeServico(item)?.descricao], ' – ');

export function linhaDoServico({ dps, tributacao: { municipioDeIncidencia } }: TeorDaNota): Dado[] {
  const { municipioDaPrestacao: municipio, paisDaPrestacao: pais } = dps;
  return [
    dado('Local da prestação', municipio ? nomeDoMunicipio(municipio) : pais && (nomeDoPais(pais) ?? pais)),
    dado('Município de incidência', municipioDeIncidencia && nomeDoMunicipio(municipioDeIncidencia)),
    dado('Código nacional', dps.codigoNacional),
    dado('CNAE', dps.cnae),
    dado('NBS', dps.nbs),
  ];
}

const ehOptante = ({ regime }: Tributacao) => regime === 'simples' || regime === 'mei';

export function linhasDoIss({ dps, tributacao }: TeorDaNota): Dado[][] {
  const { retencao } = tributacao;
  // Resolução CGSN 140/2018, art. 59: an optante's note voids the base and the tax that are its own to pay.
  const inutiliza = ehOptante(tributacao) && !tributacao.acimaDoSublimite && retencao === 'nenhuma';
  const doImposto = (rotulo: string, valor: string) => dado(rotulo, inutiliza ? INUTILIZADO : valor);
  return [
    [
      emReais('Desconto incondicionado', dps.descontoIncondicionado),
      emReais('Deduções e reduções', tributacao.deducoes + tributacao.reducaoDaBase),
      doImposto('Base de cálculo', formatarReais(tributacao.base)),
      doImposto('Alíquota', porCento(tributacao.aliquota)),
      doImposto('Valor do ISS', formatarReais(tributacao.iss)),
    ],
    [
      emReais('Desconto condicionado', dps.descontoCondicionado),
      dado('Regime do prestador', REGIMES[tributacao.regime]),
      dado('Exigibilidade', EXIGIBILIDADES[tributacao.exigibilidade]),
      dado('ISS retido', { nenhuma: 'Não', tomador: 'Pelo tomador', intermediario: 'Pelo intermediário' }[retencao]),
      dado('Recolhimento', RECOLHIMENTOS[tributacao.recolhimento]),
    ],
  ];
}

export const linhaDasRetencoes = (dps: Dps): Dado[] => [
  emReais('PIS retido', dps.pis),
  emReais('Cofins retida', dps.cofins),
  emReais('INSS retido', dps.inss),
  emReais('IR retido', dps.ir),
  emReais('CSLL retida', dps.csll),
  emReais('Outras retenções', dps.outrasRetencoes),
];

export function linhaDoIbsCbs(ibsCbs: IbsCbs): Dado[] {
  const classificacao = dado('CST e classificação', `${ibsCbs.cst} · ${ibsCbs.classificacao}`);
  if (!foiCalculado(ibsCbs)) return [classificacao, dado('IBS e CBS', 'Não calculados')];
  const { base, ibsEstadual, ibsMunicipal, cbs } = ibsCbs;
  const parcela = (nome: string, { aliquota, valor }: ParcelaDoIbsCbs) =>
    dado(`${nome} (${porCento(aliquota)})`, formatarReais(valor));
  return [
    classificacao,
    dado('Base do IBS e da CBS', formatarReais(base)),
    parcela('IBS estadual', ibsEstadual),
    parcela('IBS municipal', ibsMunicipal),
    parcela('CBS', cbs),
  ];
}

/** The words of Resolução CGSN 140/2018, art. 59. */
export function dizeresDoSimples(tributacao: Tributacao): string[] {
  if (!ehOptante(tributacao)) return [];
  const impedido =
    'ESTABELECIMENTO IMPEDIDO DE RECOLHER O ICMS/ISS PELO SIMPLES NACIONAL, NOS TERMOS DO § 1º DO ART. 20 DA LEI COMPLEMENTAR Nº 123, DE 2006.';
  return [
    'DOCUMENTO EMITIDO POR ME OU EPP OPTANTE PELO SIMPLES NACIONAL.',
    ...(tributacao.acimaDoSublimite ? [impedido] : []),
    'NÃO GERA DIREITO A CRÉDITO FISCAL DE IPI.',
  ];
}

export function outrasInformacoes({ dps, tributacao: { beneficio, numeroDoProcesso, ibsCbs } }: TeorDaNota): string[] {
  const ressalva = ressalvaDoIbsCbs(ibsCbs);
  const { rps, obra, espetaculo, totalDeTributos } = dps;
  const dias = juntar(
    [espetaculo?.inicio, espetaculo?.fim].map((dia) => dia && formatarData(dia)),
    ' a ',
  );
  return [
    rps && `Converte o RPS nº ${rps.numero}, série ${rps.serie}, de ${formatarData(rps.emitidoEm)}.`,
    obra && `Obra: ${juntar([obra.codigo, obra.art && `ART ${obra.art}`], ', ')}.`,
    espetaculo && `Evento: ${juntar([espetaculo.nome, espetaculo.identificacao, dias], ', ')}.`,
    beneficio && `Benefício fiscal: ${beneficio.fundamento}.`,
    numeroDoProcesso && `Exigibilidade suspensa pelo processo ${numeroDoProcesso}.`,
    ressalva && `${ressalva}.`,
    ...(dps.documentosDeDeducao ?? []).map(
      ({ documento, emitidoEm, valor }) =>
        `Dedução de ${formatarReais(valor)}: documento ${documento}, de ${formatarData(emitidoEm)}.`,
    ),
    totalDeTributos ? `Valor aproximado dos tributos: ${formatarReais(totalDeTributos)} (Lei 12.741/2012).` : null,
    dps.informacoesComplementares,
  ].flatMap((linha) => (linha?.length ? linha : []));
}
