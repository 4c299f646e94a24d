import { ID, Int } from 'type-graphql';
import { encontrado, formatarData, lerMotivo, type Data } from '../../kernel/index.js';
import { DataScalar, field, insertRows, output, recordChanges, sql, type Act, type Tx } from '../../platform/index.js';
import { VER_PAGAMENTOS } from '../arrecadacao/index.js';

@output('Números que faltam na sequência dos retornos de um convênio. Some quando eles chegam.', VER_PAGAMENTOS)
export class LacunaDeRetornos {
  @field(() => ID, 'O retorno que veio depois dela.')
  retornoId!: string;

  @field(() => Int, 'O primeiro NSA que falta.')
  primeiro!: number;

  @field(() => Int, 'O último.')
  ultimo!: number;

  @field(() => DataScalar, 'O dia do retorno anterior.')
  desde!: Data;

  @field(() => DataScalar, 'O dia do retorno seguinte.')
  ate!: Data;

  banco!: string;
  convenio!: string;
  /** Of the return that came after it. */
  atoId!: string;
}

/** Files that are not numbered in one sequence, such as the DAF607, are left out. */
export function lacunasDe(tx: Tx): Promise<LacunaDeRetornos[]> {
  return tx.query(sql`
    select r.id as retorno_id, anterior + 1 as primeiro, nsa - 1 as ultimo, desde, data as ate, c.banco, c.numero as convenio, ato_id
    from (select *, lag(nsa) over fila as anterior, lag(data) over fila as desde from retorno where serie = ''
          window fila as (partition by convenio_id order by nsa)) r
    join convenio c on c.id = r.convenio_id
    where nsa > anterior + 1 and not exists (select from lacuna_justificada where retorno_id = r.id)
    order by data, r.id`);
}

export function descreverLacuna({ primeiro, ultimo, desde, ate, banco, convenio }: LacunaDeRetornos): string {
  const quais =
    primeiro === ultimo ? `Falta o retorno nº ${primeiro}` : `Faltam os retornos nº ${primeiro} a ${ultimo}`;
  return `${quais} do convênio ${convenio} do banco ${banco}, entre ${formatarData(desde)} e ${formatarData(ate)}.`;
}

/** For numbers that the bank says it skipped. If they come after all, they are posted as usual. */
export async function justificarLacuna(act: Act, pedido: { retornoId: string; motivo: string }): Promise<void> {
  lerMotivo(pedido.motivo);
  const { retornoId } = pedido;
  const achada = (await lacunasDe(act)).find((lacuna) => lacuna.retornoId === retornoId);
  const depois = { lacuna: descreverLacuna(encontrado(achada, 'uma lacuna antes desse retorno', 'retornoId')) };
  await insertRows(act, 'lacuna_justificada', [{ retornoId, atoId: act.atoId }]);
  await recordChanges(act, [{ assunto: 'lacuna_justificada', assuntoId: retornoId, antes: null, depois }]);
}
