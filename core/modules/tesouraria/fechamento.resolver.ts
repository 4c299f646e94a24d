import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { type Centavos, type Data } from '../../kernel/index.js';
import {
  arg,
  Ato,
  atoPorId,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  resolved,
  startTarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { Conferencia, conferenciasPendentes } from './conferencia.js';
import { conferirExportacao, exportarTesouraria, type ArquivoDaTesouraria } from './exportar.job.js';
import { fecharDiaContabil } from './fechar-dia.js';
import { FECHAR_DIA, VER_TESOURARIA } from './permissoes.js';
import { ResumoDaTesouraria, resumoDe } from './resumo.js';

const ArquivoEnum = enumOf<ArquivoDaTesouraria>('ArquivoDaTesouraria', 'Um arquivo que a tesouraria gera.', {
  resumo_pdf: 'O resumo de até um ano, para imprimir.',
  resumo_csv: 'O resumo de até um ano, por receita, para uma planilha.',
  contabil: 'Os dias fechados, por natureza de receita, com as contas do PCASP.',
  transparencia: 'A receita dos dias fechados, sem nada que identifique quem pagou.',
});

@output('A parte do líquido que o banco credita em um dia.', INHERITED)
class CreditoPrevisto {
  @optional(() => DataScalar, 'O dia que o banco informou. Nulo se não informou, e em estornos e tarifas avulsas.')
  em!: Data | null;

  @field(() => DinheiroScalar, 'O valor, já sem as tarifas.')
  valor!: Centavos;
}

@input('O que o extrato mostra do movimento de um convênio em um dia contábil.')
class LeituraDoExtratoInput {
  @optional(() => DataScalar, 'O dia contábil, se é anterior ao que se fecha.')
  dia?: Data | null;

  @optional(() => ID, 'O convênio. Omita-o para o caixa e as contas da própria prefeitura.')
  convenioId?: string | null;

  @optional(() => DinheiroScalar, 'O líquido que foi conferido. Se entrou dinheiro desde então, o dia não se fecha.')
  liquido?: Centavos | null;

  @field(() => DinheiroScalar, 'O valor creditado; negativo se o banco mais debitou do que creditou.')
  creditado!: Centavos;

  @optional(() => String, 'Obrigatório se o creditado difere do líquido.')
  motivo?: string | null;
}

@input('O dia a fechar.')
class FecharDiaContabilInput extends Idempotente {
  @field(() => DataScalar, 'O dia; os anteriores se fecham com ele.')
  dia!: Data;

  @optional(() => [LeituraDoExtratoInput], 'Uma para cada item de `conferenciasPendentes` até esse dia.')
  conferencias?: LeituraDoExtratoInput[] | null;
}

@input('Que arquivo gerar.')
class ExportarTesourariaInput {
  @field(() => ArquivoEnum, 'O arquivo.')
  arquivo!: ArquivoDaTesouraria;

  @optional(() => DataScalar, 'O primeiro dia contábil. Se omitido, o primeiro que há; em um resumo, o próprio `ate`.')
  de?: Data | null;

  @optional(() => DataScalar, 'O último. Se omitido, o último fechado; em um resumo que tem `de`, hoje.')
  ate?: Data | null;
}

const FechamentoPayload = payloadOf('FecharDiaContabil', 'resumo', () => ResumoDaTesouraria);

@Resolver(() => Conferencia)
export class FechamentoResolver {
  @query(() => ResumoDaTesouraria, VER_TESOURARIA, 'O resumo de um dia, de um mês, ou de qualquer período até um ano.')
  async resumoDaTesouraria(
    @Ctx() context: Context,
    @arg('de', () => DataScalar, 'O primeiro dia contábil.') de: Data,
    @arg('ate', () => DataScalar, 'O último.') ate: Data,
  ) {
    return resumoDe(await context.tx(), { de, ate });
  }

  @query(() => [Conferencia], VER_TESOURARIA, 'O que há a conferir nos dias abertos, do mais antigo ao mais novo.')
  async conferenciasPendentes(@Ctx() context: Context) {
    return conferenciasPendentes(await context.tx());
  }

  @resolved(() => [CreditoPrevisto], 'O líquido pelos dias de crédito, para achá-lo no extrato.')
  creditos(@Root() { previsao }: Conferencia): CreditoPrevisto[] {
    return previsao.map(([em, centavos]) => ({ em, valor: BigInt(centavos) }));
  }

  @resolved(() => Ato, 'O fechamento; nulo se o dia está aberto.', { nullable: true })
  ato(@Root() { atoId }: Conferencia, @Ctx() context: Context) {
    return atoId && context.load(atoPorId, atoId);
  }

  @mutation(
    () => FechamentoPayload,
    FECHAR_DIA,
    'Fecha um dia, para sempre. O que vier depois entra no primeiro aberto.',
  )
  async fecharDiaContabil(
    @Ctx() context: Context,
    @inputArg(() => FecharDiaContabilInput) pedido: FecharDiaContabilInput,
  ) {
    await context.act('fecharDiaContabil', pedido, (act) => fecharDiaContabil(act, pedido));
    return { resumo: await this.resumoDaTesouraria(context, pedido.dia, pedido.dia) };
  }

  @mutation(() => TarefaPayload, VER_TESOURARIA, 'Gera um resumo ou uma exportação, que sai nos arquivos da tarefa.')
  async exportarTesouraria(
    @Ctx() context: Context,
    @inputArg(() => ExportarTesourariaInput) pedido: ExportarTesourariaInput,
  ) {
    const id = await context.act(exportarTesouraria.tipo, pedido, async (act) =>
      startTarefa(act, exportarTesouraria, await conferirExportacao(act, pedido)),
    );
    return tarefaPayload(context, id);
  }
}
