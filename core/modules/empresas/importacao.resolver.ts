import { Ctx, Resolver } from 'type-graphql';
import { input, inputArg, mutation, TarefaPayload, type Context } from '../../platform/index.js';
import { iniciarImportacao, PlanilhaAImportar } from '../planilhas/index.js';
import { importarEmpresas } from './importar-empresas.job.js';

@input('Um cadastro econômico a importar.')
class ImportarEmpresasInput extends PlanilhaAImportar {}

@Resolver()
export class ImportacaoDeEmpresasResolver {
  @mutation(
    () => TarefaPayload,
    importarEmpresas.permissao,
    'Cria ou atualiza empresas pela inscrição. Repetir não muda nada.',
  )
  importarEmpresas(@Ctx() context: Context, @inputArg(() => ImportarEmpresasInput) pedido: ImportarEmpresasInput) {
    return iniciarImportacao(context, importarEmpresas, pedido);
  }
}
