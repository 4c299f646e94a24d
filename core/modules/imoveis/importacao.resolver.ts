import { Ctx, Resolver } from 'type-graphql';
import { input, inputArg, mutation, TarefaPayload, type Context } from '../../platform/index.js';
import { iniciarImportacao, PlanilhaAImportar } from '../planilhas/index.js';
import { importarImoveis } from './importar-imoveis.job.js';

@input('Um cadastro imobiliário a importar.')
class ImportarImoveisInput extends PlanilhaAImportar {}

@Resolver()
export class ImportacaoResolver {
  @mutation(
    () => TarefaPayload,
    importarImoveis.permissao,
    'Cria ou atualiza imóveis pela inscrição. Repetir não muda nada.',
  )
  importarImoveis(@Ctx() context: Context, @inputArg(() => ImportarImoveisInput) pedido: ImportarImoveisInput) {
    return iniciarImportacao(context, importarImoveis, pedido);
  }
}
