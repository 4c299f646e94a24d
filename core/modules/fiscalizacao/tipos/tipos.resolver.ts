import { Ctx, ID, Int, Resolver } from 'type-graphql';
import {
  field,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  query,
  sql,
  type Context,
} from '../../../platform/index.js';
import { PrazoInput } from '../../parametros/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';
import { CONFIGURAR_FISCALIZACAO } from '../permissoes.js';
import { TributoFiscalizavel, tributosFiscalizaveis } from '../tributos.js';
import { salvarTipoDeFiscalizacao, type DadosDoTipo } from './salvar-tipo.js';
import { TipoDeFiscalizacao, tipoDeFiscalizacaoPorId } from './tipo-de-fiscalizacao.entity.js';

@input('Um tipo de fiscalização, novo ou alterado.')
class SalvarTipoDeFiscalizacaoInput implements DadosDoTipo {
  @optional(() => ID, 'O tipo a alterar.')
  id?: string | null;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => Boolean, 'Se se emitem ordens dele.')
  ativo!: boolean;

  @field(() => Int, 'O tamanho máximo da equipe, com o responsável.')
  maximoDeAuditores!: number;

  @field(() => Int, 'Quantos meses uma ordem abrange, se não disser outra coisa.')
  mesesDoPeriodo!: number;

  @field(() => PrazoInput, 'Para concluir.')
  prazo!: PrazoInput;

  @field(() => PrazoInput, 'Para o contribuinte entregar documentos.')
  prazoDosDocumentos!: PrazoInput;

  @field(() => [String], 'Os documentos que o termo de início costuma pedir.')
  documentos!: string[];

  @field(() => Boolean, 'Se as declarações e as notas do período ficam bloqueadas.')
  bloqueiaDeclaracoes!: boolean;

  @field(() => Boolean, 'Se os débitos do período ficam sem guia e sem parcelamento.')
  bloqueiaGuias!: boolean;
}

const TipoPayload = payloadOf('SalvarTipoDeFiscalizacao', 'tipo', () => TipoDeFiscalizacao);

@Resolver()
export class TiposDeFiscalizacaoResolver {
  @query(() => [TipoDeFiscalizacao], VER_PROCESSOS, 'Os tipos de fiscalização, por nome.')
  async tiposDeFiscalizacao(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from tipo_de_fiscalizacao order by nome`);
  }

  @query(() => [TributoFiscalizavel], VER_PROCESSOS, 'O que uma ordem de serviço pode mandar fiscalizar.')
  async tributosFiscalizaveis(@Ctx() context: Context) {
    return tributosFiscalizaveis(await context.tx());
  }

  @mutation(() => TipoPayload, CONFIGURAR_FISCALIZACAO, 'Cria ou altera um tipo de fiscalização.')
  async salvarTipoDeFiscalizacao(
    @Ctx() context: Context,
    @inputArg(() => SalvarTipoDeFiscalizacaoInput) dados: SalvarTipoDeFiscalizacaoInput,
  ) {
    const id = await context.act(
      'salvarTipoDeFiscalizacao',
      dados,
      async (act) => (await salvarTipoDeFiscalizacao(act, dados)).id,
    );
    return { tipo: await context.load(tipoDeFiscalizacaoPorId, id) };
  }
}
