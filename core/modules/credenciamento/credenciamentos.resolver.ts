import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { semMascara } from '../../kernel/index.js';
import {
  Arquivo,
  connectionOf,
  hasWords,
  input,
  NEWEST_FIRST,
  OLDEST_FIRST,
  optional,
  optionalArg,
  PageArgs,
  paginate,
  query,
  resolved,
  rowBy,
  sql,
  when,
  type Context,
} from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { Cnae, descreverCnae, Empresa, empresaPorId } from '../empresas/index.js';
import { contaPorId, PessoaDaConta } from '../representacao/index.js';
import { Credenciamento, DECIDIR_CREDENCIAMENTOS, SituacaoEnum } from './credenciamento.entity.js';
import { inscricoesAtuais } from './decidir.js';

@input('Que pedidos listar.')
class FiltroDeCredenciamentos {
  @optional(() => SituacaoEnum, 'A situação. Os pendentes vêm por ordem de chegada.')
  situacao?: Credenciamento['situacao'] | null;

  @optional(() => String, 'Palavras do nome, ou o começo do CPF ou CNPJ.')
  busca?: string | null;
}

const CredenciamentoConnection = connectionOf(Credenciamento);
const arquivoPorId = rowBy<Arquivo>('arquivo');
const pessoaPorDocumento = rowBy<Contribuinte>('contribuinte', 'cpfCnpj');

@Resolver(() => Credenciamento)
export class CredenciamentosResolver {
  @query(() => CredenciamentoConnection, DECIDIR_CREDENCIAMENTOS, 'Os pedidos, dos mais novos para os mais antigos.')
  credenciamentos(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeCredenciamentos, 'Quais listar.') filtro?: FiltroDeCredenciamentos | null,
  ) {
    const where = [
      when(filtro?.situacao, (qual) => sql`t.situacao = ${qual}`),
      when(
        filtro?.busca,
        (texto) => sql`starts_with(t.cpf_cnpj, ${semMascara(texto)}) or ${hasWords(sql`t.nome`, texto)}`,
      ),
    ];
    const order = filtro?.situacao === 'pendente' ? OLDEST_FIRST : NEWEST_FIRST;
    return paginate(context, page, { from: sql`credenciamento t`, where, order });
  }

  @resolved(() => PessoaDaConta, 'Quem pediu.')
  conta(@Root() { contaId }: Credenciamento, @Ctx() context: Context) {
    return context.load(contaPorId, contaId);
  }

  @resolved(() => [Cnae], 'As subclasses da CNAE declaradas.')
  atividades(@Root() { dados }: Credenciamento) {
    return dados.cnaes.flatMap((codigo) => descreverCnae(codigo) ?? []);
  }

  @resolved(() => Arquivo, 'O documento que veio com o pedido.', { nullable: true })
  documento(@Root() { arquivoId }: Credenciamento, @Ctx() context: Context) {
    return arquivoId && context.load(arquivoPorId, arquivoId);
  }

  @resolved(() => Contribuinte, 'Quem tem hoje esse CPF ou CNPJ no cadastro.', { nullable: true })
  contribuinte(@Root() { cpfCnpj }: Credenciamento, @Ctx() context: Context) {
    return context.load(pessoaPorDocumento, cpfCnpj);
  }

  @resolved(() => Empresa, 'A inscrição de que trata. Nula se a aprovação abriria uma nova.', { nullable: true })
  empresa(@Root() { empresaId, cpfCnpj }: Credenciamento, @Ctx() context: Context) {
    return empresaId ? context.load(empresaPorId, empresaId) : context.load(inscricoesAtuais, cpfCnpj);
  }
}
