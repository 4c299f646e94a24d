import {
  anoDe,
  descreverPrazo,
  entradaInvalida,
  formatarData,
  garantido,
  lerParagrafos,
  lerPrazoOpcional,
  lerTexto,
  lerTextoOpcional,
  Recusa,
  type Data,
  type Prazo,
  type PrazoDeclarado,
} from '../../../kernel/index.js';
import { created, emit, insertRows, newId, recordChanges, takeNumbers, type Act } from '../../../platform/index.js';
import { infracaoEm, type Infracao } from '../../autos/index.js';
import { tipoDeComunicacaoPorCodigo } from '../../dte/index.js';
import { emitirTermo, moverProcesso, registrarAndamento, type SobreProcesso } from '../../processos/index.js';
import { entregarNoLocal, exigirDestinatario, type EntregaNoLocalInput } from '../entrega.js';
import { travarFiscalizacao } from '../fiscalizacao.js';
import { exigirIrregularidade } from '../vistorias/vistoria.js';
import { medidasEmAberto, numeroDaMedida, sequenciaDasMedidas, tituloDaMedida, type Especie } from './medida.js';
import { localPorExtenso, MENSAGENS, PAPEIS } from './papeis.js';

export interface NovaMedida extends SobreProcesso {
  readonly especie: Especie;
  readonly irregularidade: string;
  readonly providencia: string;
  readonly infracao?: string | null;
  readonly fundamento?: string | null;
  readonly prazo?: PrazoDeclarado | null;
  readonly entrega?: EntregaNoLocalInput | null;
}

/** An unpaid tax is none: a business is never shut to force payment (STF, Súmula 70). */
export async function infracaoUrbana(act: Act, codigo: string, dia: Data, campo: string): Promise<Infracao> {
  const infracao = await infracaoEm(act, codigo, dia, campo);
  if (infracao.especie === 'urbana') return infracao;
  throw entradaInvalida(campo, `"${infracao.nome}" é infração tributária, e não cabe na fiscalização urbana.`);
}

async function lerPrazoDaMedida(act: Act, { especie, prazo }: NovaMedida): Promise<Prazo | null> {
  if (especie !== 'notificacao') {
    if (prazo) throw entradaInvalida('prazo', 'Interdição e embargo valem até o levantamento, e não têm prazo.');
    return null;
  }
  const [tipo] = await tipoDeComunicacaoPorCodigo(act, [MENSAGENS.notificacao.codigo]);
  return lerPrazoOpcional('prazo', prazo) ?? garantido(tipo?.prazo);
}

async function lerTermos(act: Act, nova: NovaMedida, dia: Data) {
  const infracao = nova.infracao ? await infracaoUrbana(act, nova.infracao, dia, 'infracao') : null;
  const digitado = lerTextoOpcional('fundamento', nova.fundamento, 500);
  return {
    infracao: infracao?.codigo ?? null,
    exemplo: !digitado && Boolean(infracao?.exemplo),
    irregularidade: lerParagrafos('irregularidade', 'Irregularidade', nova.irregularidade, 4000),
    providencia: lerParagrafos('providencia', 'O que deve ser feito', nova.providencia, 2000),
    fundamento: digitado ?? infracao?.fundamento ?? lerTexto('fundamento', 'Dispositivo legal', null),
  };
}

/** Numbers a measure, issues its paper and sends it to the mailbox. */
export async function emitirMedida(act: Act, nova: NovaMedida): Promise<void> {
  const [{ processo, fiscalizacao }, { especie }] = [await travarFiscalizacao(act, nova), nova];
  exigirDestinatario(processo);
  const vistoria = await exigirIrregularidade(act, processo.id);
  const igual = (await medidasEmAberto(act, processo.id)).find((aberta) => aberta.especie === especie);
  if (igual && especie !== 'notificacao') throw new Recusa('CONFLITO', `O ${tituloDaMedida(igual)} ainda vale.`);
  const { infracao, exemplo, ...termos } = await lerTermos(act, nova, vistoria.dia);
  const prazo = await lerPrazoDaMedida(act, nova);

  const ano = anoDe(act.hoje);
  const numerada = { especie, ano, numero: await takeNumbers(act, sequenciaDasMedidas(especie, ano)) };
  const [titulo, local] = [tituloDaMedida(numerada), localPorExtenso(fiscalizacao)];
  const dados = {
    ...{ ...termos, local, numero: numeroDaMedida(numerada) },
    vistoria: formatarData(vistoria.dia),
    prazo: prazo ? descreverPrazo(prazo) : '',
  };
  const papel = await emitirTermo(act, processo, PAPEIS[especie], dados, { titulo, exemplo });
  await moverProcesso(act, processo, {});
  const andamento = await registrarAndamento(act, processo, {
    ...{ tipo: especie, titulo, prazo, pecas: [papel], comunicar: MENSAGENS[especie] },
    texto: `Local: ${local}\n\n${termos.irregularidade}\n\nO que fazer: ${termos.providencia}`,
  });
  const [id, processoId, comunicacaoId] = [newId(), processo.id, garantido(andamento.comunicacaoId)];
  await insertRows(act, 'medida_urbana', [
    {
      ...{ id, processoId, comunicacaoId, infracao, ...numerada, ...termos },
      ...{ vistoriaId: vistoria.id, andamentoId: andamento.id, documentoId: papel.documentoId, emitidaEm: act.hoje },
    },
  ]);
  await recordChanges(act, [created('medida_urbana', { id, processoId, ...termos })]);
  await emit(act, 'medida_urbana.emitida', [{ medidaId: id, processoId, especie }]);
  await entregarNoLocal(act, comunicacaoId, nova.entrega);
}
