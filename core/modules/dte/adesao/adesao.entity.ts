import { Entity, Property } from '@mikro-orm/postgresql';
import { indexar, type Data } from '../../../kernel/index.js';
import { DataScalar, enumOf, field, optional, output, Registro, sql, type Batch } from '../../../platform/index.js';
import { idsDoContribuinte } from '../../contribuintes/index.js';
import { VER_DTE } from '../permissoes.js';

export const ORIGENS_DA_ADESAO = {
  portal: 'Pelo contribuinte, no portal.',
  prefeitura: 'Pela prefeitura, por força de lei ou de um termo em papel.',
};
const OrigemEnum = enumOf('OrigemDaAdesaoAoDte', 'Quem fez a adesão.', ORIGENS_DA_ADESAO);

@Entity()
@output('A adesão de um contribuinte ao DT-e. Só com ela uma mensagem não lida se tem por lida.', VER_DTE)
export class AdesaoAoDte extends Registro {
  @Property({ type: 'uuid' })
  contribuinteId!: string;

  @Property({ type: 'date' })
  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @Property({ type: 'date', nullable: true })
  @optional(() => DataScalar, 'Quando deixou de valer.')
  encerradaEm!: Data | null;

  @Property({ type: 'text' })
  @field(() => OrigemEnum, 'Quem a fez.')
  origem!: keyof typeof ORIGENS_DA_ADESAO;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'A lei ou o termo em que a prefeitura se baseou.')
  fundamento!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'Um e-mail para os avisos, além dos das contas do portal.')
  email!: string | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'Um celular para os avisos, além dos das contas do portal.')
  celular!: string | null;
}

/** The one in force, made under any of the person's merged records. `offset 0` keeps it to index probes. */
export const adesaoPorContribuinte: Batch<string, AdesaoAoDte | undefined> = async (tx, ids) => {
  const adesoes = await tx.query<AdesaoAoDte & { pedido: string }>(sql`
    select c.id as pedido, a.* from contribuinte c, lateral (
      select * from adesao_ao_dte
      where contribuinte_id = any(array${idsDoContribuinte(sql`c.principal_id`)}) and encerrada_em is null offset 0) a
    where c.id = any(${ids}) order by a.id`);
  const achadas = indexar(adesoes, ({ pedido }) => pedido);
  return ids.map((id) => achadas.get(id));
};
