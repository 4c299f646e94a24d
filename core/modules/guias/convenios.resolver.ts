import { Ctx, Resolver, Root } from 'type-graphql';
import { BANCOS_DE_BOLETO } from '../../formats/boleto/index.js';
import {
  field,
  INHERITED,
  output,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  query,
  resolved,
  SIGNED_IN,
  sql,
  type Context,
} from '../../platform/index.js';
import { Convenio, ModalidadeEnum } from './convenio.js';
import { DadosDoBoletoInput } from './dados-do-boleto.js';
import { salvarConvenio } from './salvar-convenio.js';

export const ALTERAR_CONVENIOS = 'convenios.alterar';

@input('Um convênio, novo ou alterado. A modalidade, o banco e o número o identificam.')
class SalvarConvenioInput {
  @optional(() => ModalidadeEnum, 'O serviço; arrecadação, se omitido.')
  modalidade?: Convenio['modalidade'] | null;

  @optional(() => String, 'Como a equipe o conhece. Omitido, fica como está, ou leva o serviço e o banco.')
  nome?: string | null;

  @field(() => String, 'O código de três dígitos do banco.')
  banco!: string;

  @optional(() => String, 'O número do convênio, como vem no cabeçalho do retorno. Só os boletos do Itaú não têm.')
  numero?: string | null;

  @optional(() => String, 'Na arrecadação, o código de quatro dígitos que a FEBRABAN deu ao município.')
  emissor?: string | null;

  @optional(() => DadosDoBoletoInput, 'Nos de boleto, a conta e o beneficiário.')
  boleto?: DadosDoBoletoInput | null;

  @optional(() => String, 'A chave Pix. Omitida, fica como está; `null` a apaga.')
  chavePix?: string | null;

  @optional(
    () => Boolean,
    'Se as novas guias saem por ele. Se omitido, emite o primeiro convênio que não é de exemplo.',
  )
  emite?: boolean | null;
}

@output('Um dado que o banco dá ao município para emitir boletos.', INHERITED)
class CampoDaConta {
  @field(() => String, 'O seu nome em `DadosDoBoletoInput`; `convenio` é o `numero` do convênio.')
  nome!: string;

  @field(() => String, 'Como o banco o chama.')
  rotulo!: string;

  @optional(() => String, 'O que vale se ficar vazio. Sem isso, é obrigatório.')
  padrao?: string;
}

@output('Um banco de que o Erário emite boletos.', INHERITED)
class BancoDeBoleto {
  @field(() => String, 'O código de três dígitos.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => [CampoDaConta], 'Os dados que ele pede.')
  campos!: CampoDaConta[];
}

const ConvenioPayload = payloadOf('Convenio', 'convenio', () => Convenio);

@Resolver(() => Convenio)
export class ConveniosResolver {
  @query(() => [Convenio], SIGNED_IN, 'Os convênios bancários do município.')
  async convenios(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from convenio order by modalidade, banco, numero`);
  }

  @query(() => [BancoDeBoleto], ALTERAR_CONVENIOS, 'Os bancos com que se pode ter um convênio de boleto.')
  bancosDeBoleto(): BancoDeBoleto[] {
    return BANCOS_DE_BOLETO.map(({ codigo, nome, campos }) => ({
      codigo,
      nome,
      campos: Object.entries(campos).map(([campo, { rotulo, padrao }]) => ({ nome: campo, rotulo, padrao })),
    }));
  }

  @mutation(() => ConvenioPayload, ALTERAR_CONVENIOS, 'Cadastra ou altera um convênio. As guias já emitidas não mudam.')
  async salvarConvenio(@Ctx() context: Context, @inputArg(() => SalvarConvenioInput) pedido: SalvarConvenioInput) {
    return { convenio: await context.act('salvarConvenio', pedido, (act) => salvarConvenio(act, pedido)) };
  }

  @resolved(() => String, 'O sequencial do próximo boleto.', { nullable: true })
  proximoNossoNumero(@Root() { proximoNossoNumero }: Convenio) {
    return proximoNossoNumero?.toString();
  }
}
