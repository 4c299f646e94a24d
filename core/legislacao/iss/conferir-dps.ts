import { Decimal, distintos, formatarData, formatarReais, mesDe, somar, type Data } from '../../kernel/index.js';
import { conferirParte, ehPessoaJuridica, lerMunicipio, lerPais, linha, soCaracteresDoXml } from './conferir-partes.js';
import { Criticas, recusaDe } from './criticas.js';
import {
  RETENCOES_FEDERAIS,
  type ClassificacaoIbsCbs,
  type Deducao,
  type Dps,
  type DpsInformada,
  type Rps,
} from './dps.js';
import { itemDeServico, type ItemDeServico } from './lista-de-servicos.js';
import { nomeDoCampo } from './nome-do-campo.js';

/** Both standards carry fifteen digits, two of them decimals. */
const MAIOR_VALOR = 10n ** 15n - 1n;
const MAXIMO_DE_DEDUCOES = 1000;
const TAMANHO_DO_TEXTO = 2000;

const VALORES = {
  deducoes: 'E20',
  descontoIncondicionado: 'E22',
  descontoCondicionado: 'E22',
  pis: 'E23',
  cofins: 'E24',
  inss: 'E25',
  ir: 'E26',
  csll: 'E27',
  outrasRetencoes: 'E198',
};

/** What fills a DPS's blanks. */
export interface Padroes {
  readonly hoje: Data;
  readonly municipio: string;
  /** The split that the provider's register chose for a subitem. */
  readonly codigoNacionalDe?: (item: string) => string | null | undefined;
}

/** Text that keeps its line breaks. */
function paragrafos(criticas: Criticas, campo: string, valor: string | null | undefined): string | null {
  const texto = soCaracteresDoXml(valor ?? '')
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .trim();
  if (texto.length > TAMANHO_DO_TEXTO)
    criticas.anotar(
      'E107',
      campo,
      `O campo ${nomeDoCampo(campo)} tem ${texto.length} caracteres. Use até ${TAMANHO_DO_TEXTO}.`,
    );
  return texto || null;
}

function digitos(criticas: Criticas, codigo: string, campo: string, valor: string | null | undefined, quantos: number) {
  const lido = valor?.replace(/[\s./-]/g, '');
  if (lido && !new RegExp(`^\\d{${quantos}}$`).test(lido))
    criticas.anotar(codigo, campo, `O campo ${nomeDoCampo(campo)} deve ter ${quantos} dígitos.`);
  return lido === '' ? null : (lido ?? null);
}

function conferirRps(criticas: Criticas, rps: Rps, hoje: Data): Rps {
  const numero = rps.numero.trim().replace(/^0+(?=\d)/, '');
  if (!/^\d{1,15}$/.test(numero)) criticas.anotar('E90', 'rps.numero', 'O número do RPS deve ter de 1 a 15 dígitos.');
  const serie = linha(criticas, 'E93', 'rps.serie', rps.serie, 5);
  if (!serie) criticas.anotar('E150', 'rps.serie', 'Informe a série do RPS.');
  if (rps.emitidoEm > hoje)
    criticas.anotar('E16', 'rps.emitidoEm', `A data do RPS, ${formatarData(rps.emitidoEm)}, ainda não chegou.`);
  return { numero, serie: serie ?? '', tipo: rps.tipo, emitidoEm: rps.emitidoEm };
}

function conferirValores(criticas: Criticas, informada: DpsInformada) {
  const { valorServicos, documentosDeDeducao, totalDeTributos } = informada;
  if (valorServicos <= 0n) criticas.anotar('E18', 'valorServicos', 'O valor do serviço deve ser maior que zero.');
  if (valorServicos > MAIOR_VALOR)
    criticas.anotar('E100', 'valorServicos', 'O valor do serviço passa de treze dígitos.');
  if (totalDeTributos && (totalDeTributos < 0n || totalDeTributos > valorServicos))
    criticas.anotar('E349', 'totalDeTributos', 'O total de tributos deve ficar entre zero e o valor do serviço.');
  const valores = {} as Record<keyof typeof VALORES, bigint>;
  for (const [campo, codigo] of Object.entries(VALORES) as [keyof typeof VALORES, string][]) {
    valores[campo] = informada[campo] ?? 0n;
    if (valores[campo] < 0n) criticas.anotar(codigo, campo, `O campo ${nomeDoCampo(campo)} não pode ser negativo.`);
  }
  if (documentosDeDeducao?.length) {
    const comprovado = somar(documentosDeDeducao, ({ valor }) => valor);
    valores.deducoes ||= comprovado;
    if (valores.deducoes !== comprovado)
      criticas.anotar(
        'E101',
        'deducoes',
        `As deduções diferem da soma dos seus documentos, ${formatarReais(comprovado)}.`,
      );
  }
  if (valorServicos > 0n && valores.descontoIncondicionado > valorServicos)
    criticas.anotar('E175', 'descontoIncondicionado', 'O desconto incondicionado passa do valor do serviço.');
  else if (valorServicos > 0n && valores.deducoes + valores.descontoIncondicionado > valorServicos)
    criticas.anotar('E175', 'deducoes', 'As deduções e o desconto incondicionado passam do valor do serviço.');
  return valores;
}

function conferirDeducoes(criticas: Criticas, deducoes: readonly Deducao[]): Deducao[] {
  if (deducoes.length > MAXIMO_DE_DEDUCOES)
    throw recusaDe('E101', 'documentosDeDeducao', `Uma nota tem até ${MAXIMO_DE_DEDUCOES} documentos de dedução.`);
  return deducoes.map(({ tipo, emitidoEm, valor, ...textos }, indice) => {
    const campo = (nome: string) => `documentosDeDeducao.${indice}.${nome}`;
    const documento = linha(criticas, 'E101', campo('documento'), textos.documento, 255);
    if (!documento || valor <= 0n)
      criticas.anotar('E101', campo('valor'), `A ${indice + 1}ª dedução precisa de um documento e de um valor.`);
    return {
      tipo,
      emitidoEm,
      valor,
      documento: documento ?? '',
      descricao: linha(criticas, 'E101', campo('descricao'), textos.descricao, 150),
      fornecedor: linha(criticas, 'E101', campo('fornecedor'), textos.fornecedor, 40),
      ncm: digitos(criticas, 'E101', campo('ncm'), textos.ncm, 8),
    };
  });
}

function conferirIbsCbs(criticas: Criticas, informada: ClassificacaoIbsCbs): ClassificacaoIbsCbs {
  const codigo = (nome: 'cst' | 'classificacao' | 'operacao', quantos: number) =>
    digitos(criticas, 'E160', `ibsCbs.${nome}`, informada[nome].trim() || '?', quantos) ?? '';
  return {
    cst: codigo('cst', 3),
    classificacao: codigo('classificacao', 6),
    operacao: codigo('operacao', 6),
    consumidorFinal: informada.consumidorFinal ?? null,
  };
}

function lerAliquota(criticas: Criticas, texto: string | null | undefined): string | null {
  const aliquota = texto ? Decimal.ler(texto) : Decimal.ZERO;
  if (!aliquota) criticas.anotar('E165', 'aliquota', 'A alíquota não é um número. Use pontos percentuais, como 2.5.');
  // Software that has no rate to state writes a zero.
  return aliquota && !aliquota.ehZero() ? aliquota.toString() : null;
}

function codigoNacionalDe(
  criticas: Criticas,
  { item, desdobros }: ItemDeServico,
  informado: string | null | undefined,
) {
  const codigos = desdobros.map(({ codigo }) => codigo);
  if (informado && !codigos.includes(informado))
    criticas.anotar(
      'E215',
      'codigoNacional',
      `O código nacional do item ${item} é ${distintos(codigos).join(' ou ')}.`,
    );
  return informado ?? codigos[0] ?? '';
}

/** All that can be checked with neither the register nor the town's law. Refuses with every fault that it finds. */
export function conferirDps(criticas: Criticas, informada: DpsInformada, padroes: Padroes): Dps {
  const { hoje } = padroes;
  const servico = itemDeServico(informada.item);
  if (!servico) {
    const causa = `"${informada.item.slice(0, 20)}" não é um item da lista da LC 116/2003. Use a forma 07.02.`;
    throw recusaDe('E30', 'item', causa);
  }
  const rps = informada.rps ? conferirRps(criticas, informada.rps, hoje) : null;
  const competencia = informada.competencia ?? rps?.emitidoEm ?? hoje;
  if (mesDe(competencia) > mesDe(hoje))
    criticas.anotar('E2', 'competencia', `A competência ${formatarData(mesDe(competencia))} ainda não chegou.`);
  const paisDaPrestacao = lerPais(criticas, 'E284', 'paisDaPrestacao', informada.paisDaPrestacao);
  const { obra, espetaculo, documentosDeDeducao, ibsCbs } = informada;
  if (espetaculo?.inicio && espetaculo.fim && espetaculo.fim < espetaculo.inicio)
    criticas.anotar('E160', 'espetaculo.fim', 'O evento não pode acabar antes de começar.');

  const dps: Dps = {
    item: servico.item,
    codigoNacional: codigoNacionalDe(
      criticas,
      servico,
      informada.codigoNacional ?? padroes.codigoNacionalDe?.(servico.item),
    ),
    codigoMunicipal: linha(criticas, 'E106', 'codigoMunicipal', informada.codigoMunicipal, 20),
    cnae: digitos(criticas, 'E105', 'cnae', informada.cnae, 7),
    nbs: digitos(criticas, 'E352', 'nbs', informada.nbs, 9),
    rps,
    competencia,
    discriminacao: paragrafos(criticas, 'discriminacao', informada.discriminacao) ?? servico.descricao,
    informacoesComplementares: paragrafos(criticas, 'informacoesComplementares', informada.informacoesComplementares),
    tomador: conferirParte(criticas, 'tomador', informada.tomador),
    intermediario: conferirParte(criticas, 'intermediario', informada.intermediario),
    paisDaPrestacao,
    municipioDaPrestacao: paisDaPrestacao
      ? null
      : (lerMunicipio(criticas, 'E42', 'municipioDaPrestacao', informada.municipioDaPrestacao) ?? padroes.municipio),
    valorServicos: informada.valorServicos,
    ...conferirValores(criticas, informada),
    documentosDeDeducao: documentosDeDeducao?.length ? conferirDeducoes(criticas, documentosDeDeducao) : null,
    totalDeTributos: informada.totalDeTributos ?? null,
    exigibilidade: informada.exigibilidade ?? null,
    numeroDoProcesso: linha(criticas, 'E312', 'numeroDoProcesso', informada.numeroDoProcesso, 30),
    retencao: informada.retencao ?? null,
    obra:
      obra?.codigo || obra?.art
        ? {
            codigo: linha(criticas, 'E129', 'obra.codigo', obra.codigo, 30),
            art: linha(criticas, 'E130', 'obra.art', obra.art, 30),
          }
        : null,
    espetaculo: espetaculo
      ? {
          identificacao: linha(criticas, 'E160', 'espetaculo.identificacao', espetaculo.identificacao, 30),
          nome: linha(criticas, 'E160', 'espetaculo.nome', espetaculo.nome, 255),
          inicio: espetaculo.inicio ?? null,
          fim: espetaculo.fim ?? null,
        }
      : null,
    ibsCbs: ibsCbs ? conferirIbsCbs(criticas, ibsCbs) : null,
    aliquota: lerAliquota(criticas, informada.aliquota),
    valorIss: informada.valorIss ?? null,
    municipioDeIncidencia: informada.municipioDeIncidencia ?? null,
    optanteDoSimples: informada.optanteDoSimples ?? null,
    extensoes: informada.extensoes ?? null,
  };
  if (
    RETENCOES_FEDERAIS.some((campo) => campo !== 'outrasRetencoes' && dps[campo] > 0n) &&
    !ehPessoaJuridica(dps.tomador)
  )
    criticas.anotar('E241', 'tomador.cpfCnpj', 'Só um tomador com CNPJ retém tributos federais.');
  criticas.recusarSeHouverErro();
  return dps;
}
