import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { lerMotivo, Recusa } from '../../../kernel/index.js';
import {
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  output,
  payloadOf,
  resolved,
  startTarefa,
  stateOf,
  Tarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
  type Job,
} from '../../../platform/index.js';
import { incluirCorresponsavel, retirarCorresponsavel } from '../cdas/corresponsaveis.js';
import { CORRIGIR, INSCREVER } from '../permissoes.js';
import { exigirRemessa } from '../remessas/remessa.js';
import { estornarInscricao } from './estornar.js';
import { conferirFiltro, FiltroDeInscricoesEmDivida } from './filtro.js';
import { InscricaoEmDivida, inscricaoPorId } from './inscricao.js';
import {
  emissaoDeCdas,
  emissaoDeTermos,
  estornoDeRemessa,
  LOTES_DE_INSCRICOES,
  revisaoDeLegalidade,
  type LoteDeInscricoes,
  type ResumoDoLote,
} from './lotes.job.js';

@input('As inscrições de um lote.')
class LoteInput extends Idempotente {
  @field(() => FiltroDeInscricoesEmDivida, 'Quais. Um filtro vazio abrange todas.')
  inscricoes!: FiltroDeInscricoesEmDivida;
}

@input('As inscrições de que emitir as CDAs.')
class EmitirCdasInput extends LoteInput {}

@input('As inscrições de que emitir os termos.')
class EmitirTermosDeInscricaoInput extends LoteInput {}

@input('As inscrições a rever.')
class RevisarInscricoesInput extends LoteInput {}

@input('A inscrição a estornar.')
class EstornarInscricaoInput {
  @field(() => ID, 'A inscrição.')
  inscricaoId!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('A remessa cujas inscrições estornar.')
class EstornarRemessaInput extends Idempotente {
  @field(() => ID, 'A remessa.')
  remessaId!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('Quem mais deve constar da CDA de uma inscrição.')
class IncluirCorresponsavelInput {
  @field(() => ID, 'A inscrição, ainda sem CDA.')
  inscricaoId!: string;

  @field(() => ID, 'A pessoa.')
  contribuinteId!: string;

  @field(() => String, 'A norma que a faz responder.')
  fundamento!: string;

  @field(() => String, 'O processo em que isso foi apurado.')
  processo!: string;
}

@input('O corresponsável a retirar.')
class RetirarCorresponsavelInput {
  @field(() => ID, 'O corresponsável.')
  corresponsavelId!: string;
}

@output('O que já foi feito de um lote de inscrições. As ocorrências da tarefa dão o motivo de cada recusa.', INHERITED)
class ResumoDoLoteDeInscricoes {
  @field(() => Int, 'As CDAs ou os termos emitidos, as inscrições estornadas ou, em uma revisão, as regulares.')
  feitos!: number;

  @field(() => Int, 'As inscrições que ficaram de fora ou, em uma revisão, as que têm defeito.')
  recusadas!: number;
}

const InscricaoPayload = payloadOf('InscricaoEmDivida', 'inscricao', () => InscricaoEmDivida);

async function iniciar(context: Context, job: Job<LoteDeInscricoes, ResumoDoLote>, pedido: LoteInput) {
  const id = await context.act(job.tipo, pedido, async (act) => {
    await conferirFiltro(act, pedido.inscricoes);
    return startTarefa(act, job, { inscricoes: pedido.inscricoes });
  });
  return tarefaPayload(context, id);
}

@Resolver(() => Tarefa)
export class AtosDaInscricaoResolver {
  @resolved(() => ResumoDoLoteDeInscricoes, 'O resumo, se a tarefa trata de um lote de inscrições.', { nullable: true })
  loteDeInscricoes(@Root() tarefa: Tarefa) {
    return LOTES_DE_INSCRICOES.map((job) => stateOf(job, tarefa)).find(Boolean);
  }

  @mutation(
    () => TarefaPayload,
    INSCREVER,
    'Emite uma CDA para cada devedor, origem e tributo das inscrições que não a têm.',
  )
  emitirCdas(@Ctx() context: Context, @inputArg(() => EmitirCdasInput) pedido: EmitirCdasInput) {
    return iniciar(context, emissaoDeCdas, pedido);
  }

  @mutation(() => TarefaPayload, INSCREVER, 'Emite em papel o termo das inscrições que não o têm.')
  emitirTermosDeInscricao(
    @Ctx() context: Context,
    @inputArg(() => EmitirTermosDeInscricaoInput) pedido: EmitirTermosDeInscricaoInput,
  ) {
    return iniciar(context, emissaoDeTermos, pedido);
  }

  @mutation(
    () => TarefaPayload,
    INSCREVER,
    'Refaz o controle de legalidade do que está inscrito, e só relata o que acha.',
  )
  revisarInscricoes(@Ctx() context: Context, @inputArg(() => RevisarInscricoesInput) pedido: RevisarInscricoesInput) {
    return iniciar(context, revisaoDeLegalidade, pedido);
  }

  @mutation(
    () => TarefaPayload,
    CORRIGIR,
    'Estorna as inscrições de uma remessa, menos as protestadas, executadas ou parceladas.',
  )
  async estornarRemessa(@Ctx() context: Context, @inputArg(() => EstornarRemessaInput) pedido: EstornarRemessaInput) {
    const id = await context.act(estornoDeRemessa.tipo, pedido, async (act) => {
      const { id: remessaId, concluidaEm } = await exigirRemessa(act, pedido.remessaId);
      if (!concluidaEm)
        throw new Recusa(
          'OPERACAO_RECUSADA',
          'A remessa ainda aguarda. Inscreva ou recuse o resto antes.',
          'remessaId',
        );
      return startTarefa(act, estornoDeRemessa, { inscricoes: { remessaId }, motivo: lerMotivo(pedido.motivo) });
    });
    return tarefaPayload(context, id);
  }

  @mutation(() => InscricaoPayload, CORRIGIR, 'Devolve os débitos à cobrança ordinária, e cancela a CDA que os cobra.')
  async estornarInscricao(
    @Ctx() context: Context,
    @inputArg(() => EstornarInscricaoInput) pedido: EstornarInscricaoInput,
  ) {
    await context.act('estornarInscricao', pedido, (act) => estornarInscricao(act, pedido));
    return { inscricao: await context.load(inscricaoPorId, pedido.inscricaoId) };
  }

  @mutation(() => InscricaoPayload, INSCREVER, 'Inclui um sócio ou outro corresponsável, antes de emitida a CDA.')
  async incluirCorresponsavel(
    @Ctx() context: Context,
    @inputArg(() => IncluirCorresponsavelInput) pedido: IncluirCorresponsavelInput,
  ) {
    await context.act('incluirCorresponsavel', pedido, (act) => incluirCorresponsavel(act, pedido));
    return { inscricao: await context.load(inscricaoPorId, pedido.inscricaoId) };
  }

  @mutation(() => InscricaoPayload, INSCREVER, 'Retira um corresponsável incluído, antes de emitida a CDA.')
  async retirarCorresponsavel(
    @Ctx() context: Context,
    @inputArg(() => RetirarCorresponsavelInput) pedido: RetirarCorresponsavelInput,
  ) {
    const id = await context.act('retirarCorresponsavel', pedido, (act) =>
      retirarCorresponsavel(act, pedido.corresponsavelId),
    );
    return { inscricao: await context.load(inscricaoPorId, id) };
  }
}
