import { Entity, Property } from '@mikro-orm/postgresql';
import { Int } from 'type-graphql';
import { field, INHERITED, InstanteScalar, optional, output, Registro, rowBy } from '../../platform/index.js';

export const VER_ORGAOS = 'orgaos.ler';
export const GERENCIAR_ORGAOS = 'orgaos.gerenciar';

@output('Uma receita que um órgão pode cobrar.', INHERITED)
export class ReceitaDoOrgao {
  @field(() => String, 'Os seis dígitos pelos quais o órgão a pede.')
  codigo!: string;

  @field(() => Boolean, 'Se é de veículo, e serve por isso a `solicitarCodigoBarrasIPVA`.')
  deVeiculo!: boolean;

  @optional(() => Int, 'Quantos dias depois do vencimento um documento sem pagamento é cancelado. Nulo se nunca é.')
  diasParaCancelar!: number | null;

  receita!: string;
}

@Entity()
@output('Uma secretaria ou autarquia cujo sistema pede guias pelo EmiteDarWS.', VER_ORGAOS)
export class Orgao extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'Os três dígitos que o seu sistema envia em `codigoOrgao`.')
  codigo!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O nome, que sai nas guias.')
  nome!: string;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se o seu token é aceito.')
  ativo!: boolean;

  @Property({ type: 'json' })
  @field(() => [ReceitaDoOrgao], 'O que pode cobrar.')
  receitas!: ReceitaDoOrgao[];

  /** Left out of the audit trail. */
  @Property({ type: 'text', serializer: () => undefined })
  resumoDoToken!: string;

  @Property({ type: 'datetime' })
  @field(() => InstanteScalar, 'Quando o token atual foi gerado.')
  tokenGeradoEm!: Date;
}

export const orgaoPorId = rowBy<Orgao>('orgao');
export const orgaoPorCodigo = rowBy<Orgao>('orgao', 'codigo');
