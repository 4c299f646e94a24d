import { field, INHERITED, optional, output, rowBy, sql, type Tx } from '../../platform/index.js';

export const VER_REPRESENTACAO = 'representacao.ler';
export const GERIR_REPRESENTACAO = 'representacao.gerir';

@output('Quem usa uma conta do portal.', INHERITED)
export class PessoaDaConta {
  @field(() => String, 'O nome que ela mesma informou.')
  nome!: string;

  @optional(() => String, 'O seu e-mail.')
  email!: string | null;

  @optional(() => String, 'O CPF que informou ao criar a conta. Não prova nada.')
  cpfDeclarado!: string | null;

  id!: string;
}

export const contaPorId = rowBy<PessoaDaConta>('usuario');

export const contaPorEmail = (tx: Tx, email: string): Promise<PessoaDaConta | undefined> =>
  tx.first(sql`select * from usuario where tipo = 'cidadao' and email = ${email} and ativo`);
