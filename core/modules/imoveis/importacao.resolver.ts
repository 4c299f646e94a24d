import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { lerMapa } from '../../formats/planilha/index.js';
import {
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  inputOf,
  JsonScalar,
  mutation,
  optional,
  output,
  requireFile,
  resolved,
  startTarefa,
  stateOf,
  Tarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { importarImoveis } from './importar-imoveis.job.js';

@output('O que uma importação fez até agora, ou faria, se é uma simulação.', INHERITED)
class ResumoDaImportacao {
  @field(() => Int, 'As linhas de dados lidas.')
  lidos!: number;

  @field(() => Int, 'As linhas aceitas: criados, alterados e inalterados.')
  importados!: number;

  @field(() => Int, 'Os registros novos.')
  criados!: number;

  @field(() => Int, 'Os que já existiam e mudaram.')
  alterados!: number;

  @field(() => Int, 'Os que já existiam, iguais.')
  inalterados!: number;

  @field(() => Int, 'As linhas recusadas, que saem em `rejeitados.csv` para serem corrigidas e reenviadas.')
  rejeitados!: number;

  @field(() => Boolean, 'Se a tarefa só confere, sem gravar.')
  simular!: boolean;

  @field(() => ID, 'O arquivo lido.')
  arquivoId!: string;

  @optional(() => JsonScalar, 'O mapa de colunas usado.')
  mapa!: unknown;
}

@input('Um cadastro imobiliário a importar.')
class ImportarImoveisInput extends Idempotente {
  @field(() => ID, 'O CSV ou XLSX, já enviado a `POST /t/{slug}/arquivos`.')
  arquivoId!: string;

  @optional(() => JsonScalar, 'O mapa de colunas, se o arquivo não segue o leiaute do Erário.')
  mapa?: unknown;

  @optional(() => Boolean, 'Confere tudo e não grava nada.')
  simular?: boolean | null;
}

@Resolver(() => Tarefa)
export class ImportacaoResolver {
  @mutation(
    () => TarefaPayload,
    importarImoveis.permissao,
    'Cria ou atualiza imóveis pela inscrição. Repetir não muda nada.',
  )
  async importarImoveis(@Ctx() context: Context, @inputArg(() => ImportarImoveisInput) pedido: ImportarImoveisInput) {
    const { arquivoId, mapa = null, simular } = pedido;
    if (mapa !== null) lerMapa(mapa);
    const id = await context.act(importarImoveis.tipo, pedido, async (act) => {
      await requireFile(act, arquivoId);
      return startTarefa(act, importarImoveis, { arquivoId, mapa, simular: simular ?? false });
    });
    return tarefaPayload(context, id);
  }

  @resolved(() => ResumoDaImportacao, 'O resumo, se a tarefa é uma importação.', { nullable: true })
  importacao(@Root() tarefa: Tarefa) {
    const resumo = stateOf(importarImoveis, tarefa);
    return resumo && { ...resumo, ...inputOf(importarImoveis, tarefa) };
  }
}
