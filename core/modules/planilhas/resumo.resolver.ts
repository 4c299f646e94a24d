import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  field,
  INHERITED,
  inputOf,
  JsonScalar,
  optional,
  output,
  resolved,
  stateOf,
  Tarefa,
  type Context,
} from '../../platform/index.js';
import { CadastroEnum, importacoes, type Cadastro } from './importacao.js';

@output('O que uma importação fez até agora, ou faria, se é uma simulação.', INHERITED)
class ResumoDaImportacao {
  @field(() => CadastroEnum, 'O que é importado.')
  cadastro!: Cadastro;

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

@Resolver(() => Tarefa)
export class ResumoDaImportacaoResolver {
  @resolved(() => ResumoDaImportacao, 'O resumo, se a tarefa é uma importação.', { nullable: true })
  importacao(@Root() tarefa: Tarefa, @Ctx() { session }: Context) {
    const importacao = importacoes.of(session.app).find(({ tipo }) => tipo === tarefa.tipo);
    const resumo = importacao && stateOf(importacao, tarefa);
    return resumo && { ...resumo, ...inputOf(importacao, tarefa), cadastro: importacao.cadastro };
  }
}
