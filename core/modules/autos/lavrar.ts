import {
  anoDe,
  Decimal,
  entradaInvalida,
  formatarData,
  formatarReais,
  garantido,
  lerParagrafos,
  lerTexto,
  Recusa,
  somar,
  somarMeses,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { emit, insertRows, newId, requirePermission, takeNumbers, type Act } from '../../platform/index.js';
import { porCentoDe } from '../debitos/index.js';
import type { ComunicacaoDoSistema } from '../dte/index.js';
import type { TipoDeDocumento } from '../modelos/index.js';
import type { NovaPeca } from '../pecas/index.js';
import {
  CAMPOS_DO_PROCESSO,
  emitirTermo,
  moverProcesso,
  PAPEL_DE_PROCESSO,
  registrarAndamento,
  type DadosDoProcesso,
  type Processo,
} from '../processos/index.js';
import { numeroDoAuto, sequenciaDosAutos, type AutoInfracao, type ParcelaApurada } from './auto.js';
import { infracaoEm } from './infracao.js';
import { LAVRAR_AUTOS } from './permissoes.js';

export const AUTO_DE_INFRACAO: ComunicacaoDoSistema = {
  codigo: 'auto_de_infracao',
  nome: 'Auto de infração',
  cor: 'vermelho',
  exigeCiencia: true,
  prazo: 'defesa',
};

export const papelDoAuto: TipoDeDocumento<DadosDoProcesso & Record<'numero' | 'relato', string>> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'auto_de_infracao',
  nome: 'Auto de infração',
  campos: {
    ...CAMPOS_DO_PROCESSO,
    numero: { rotulo: 'Número do auto', exemplo: '4/2027' },
    relato: { rotulo: 'Relato dos fatos', exemplo: 'Serviços prestados sem nota fiscal.' },
  },
  modeloPadrao: '<h1>Auto de infração nº {{ numero }}</h1><p>{{ contribuinte }}</p><p>{{ relato }}</p>',
};

export interface NovoItem {
  /** An infração's code. */
  readonly infracao: string;
  readonly descricao: string;
  /** For one with no tax. Otherwise, the first taxable event. */
  readonly ocorridaEm?: Data | null;
  readonly parcelas?: readonly ParcelaApurada[];
  /** What a fine on the transaction falls on. */
  readonly valorDaOperacao?: Centavos | null;
  /** How many times a fixed fine applies: documents, months, square metres. */
  readonly quantidade?: string | null;
  readonly dolo?: boolean | null;
  readonly reincidencia?: boolean | null;
}

export interface NovoAuto {
  readonly relato: string;
  readonly itens: readonly NovoItem[];
  readonly pecas?: readonly NovaPeca[];
}

/** The last day to give notice of a period's tax: CTN, art. 150, § 4º, or art. 173, I. */
export function ultimoDiaParaLancar(
  { fatoGerador, antecipado }: Pick<ParcelaApurada, 'fatoGerador' | 'antecipado'>,
  dolo = false,
): Data {
  return antecipado && !dolo ? somarMeses(fatoGerador, 60) : `${anoDe(fatoGerador) + 5}-12-31`;
}

async function conferirItem(act: Act, item: NovoItem, indice: number) {
  const [campo, parcelas, dolo] = [`itens.${indice}`, item.parcelas ?? [], item.dolo ?? false];
  const ocorridaEm = parcelas.map(({ fatoGerador }) => fatoGerador).sort()[0] ?? item.ocorridaEm ?? act.hoje;
  for (const parcela of parcelas) {
    const fim = ultimoDiaParaLancar(parcela, dolo);
    const periodo = formatarData(parcela.competencia ?? parcela.fatoGerador);
    if (fim < act.hoje) throw entradaInvalida(campo, `O direito de lançar ${periodo} decaiu em ${formatarData(fim)}.`);
  }
  const { id: infracaoId, multa: regra } = await infracaoEm(act, item.infracao, ocorridaEm, `${campo}.infracao`);
  const tributo = somar(parcelas, ({ valor }) => valor);
  const valor = Decimal.de(regra.valor);
  const multa =
    regra.base === 'tributo'
      ? porCentoDe(tributo, valor)
      : valor
          .vezes(item.quantidade ?? 1)
          .arredondar()
          .emCentavos();
  return {
    ...{ id: newId(), numero: indice + 1, infracaoId, ocorridaEm, dolo, multa },
    descricao: lerTexto(`${campo}.descricao`, 'Descrição', item.descricao, 300),
    reincidencia: item.reincidencia ?? false,
    parcelas: parcelas.map((parcela) => ({ ...parcela, base: String(parcela.base), valor: String(parcela.valor) })),
    calculo: [`Multa: ${formatarReais(multa)}.`],
  };
}

/** In a case that the caller has locked and has in hand. It goes to the mailbox, and nothing is owed until its ciência. */
export async function lavrarAuto(act: Act, processo: Processo, novo: NovoAuto): Promise<AutoInfracao> {
  requirePermission(act.actor, LAVRAR_AUTOS);
  const { id: processoId, contribuinteId } = processo;
  if (!contribuinteId) throw new Recusa('OPERACAO_RECUSADA', 'Um auto precisa de um autuado, e este processo não tem.');
  if (novo.itens.length === 0) throw entradaInvalida('itens', 'Inclua ao menos um item.');
  const relato = lerParagrafos('relato', 'Relato', novo.relato);
  const itens = [];
  for (const [indice, item] of novo.itens.entries()) itens.push(await conferirItem(act, item, indice));

  const ano = anoDe(act.hoje);
  const numero = await takeNumbers(act, sequenciaDosAutos(ano));
  const titulo = `Auto de infração nº ${numeroDoAuto({ numero, ano })}`;
  const papel = await emitirTermo(
    act,
    processo,
    papelDoAuto,
    { numero: numeroDoAuto({ numero, ano }), relato },
    { titulo },
  );
  await moverProcesso(act, processo, {});
  const pecas = [papel, ...(novo.pecas ?? [])];
  const { comunicacaoId } = await registrarAndamento(act, processo, {
    tipo: 'auto',
    titulo,
    texto: relato,
    pecas,
    comunicar: AUTO_DE_INFRACAO,
  });
  const auto = {
    ...{ id: newId(), ano, numero, processoId, contribuinteId, relato, atoId: act.atoId },
    comunicacaoId: garantido(comunicacaoId),
    documentoId: papel.documentoId,
    lavradoEm: act.hoje,
    canceladoEm: null,
  };
  await insertRows(act, 'auto_infracao', [auto]);
  await insertRows(
    act,
    'item_do_auto',
    itens.map((item) => ({ ...item, autoId: auto.id })),
  );
  await emit(act, 'auto.lavrado', [{ autoId: auto.id, processoId }]);
  return auto;
}
