import { Int } from 'type-graphql';
import { entradaInvalida, indexar, lerTextoOpcional, normalizar } from '../../../kernel/index.js';
import { municipiosDoIbge, type MunicipioDoIbge } from '../../../legislacao/index.js';
import {
  changed,
  field,
  insertRows,
  newId,
  optional,
  output,
  recordChanges,
  rowBy,
  sql,
  updateRows,
  type Act,
  type Session,
  type Tx,
} from '../../../platform/index.js';
import type { Endereco } from '../../contribuintes/index.js';
import { VER_PROTESTOS } from '../permissoes.js';
import { tomarAVez } from '../protesto.js';

const MAIOR_SEQUENCIAL = 999_998;

@output('O que se sabe do protesto em um município onde há devedores.', VER_PROTESTOS)
export class ComarcaDeProtesto {
  @field(() => String, 'O código do IBGE.')
  municipio!: string;

  @optional(() => String, 'Se não tem cartório de protesto, o código do município que o atende.')
  atendidoPor!: string | null;

  @field(() => Int, 'O sequencial da última remessa, que a CRA confere em cada comarca.')
  ultimaRemessa!: number;

  @optional(() => String, 'Onde ficam os seus cartórios, para mostrar ao devedor.')
  contato!: string | null;

  id!: string;
}

export const comarcaPorMunicipio = rowBy<ComarcaDeProtesto>('comarca_de_protesto', 'municipio');

const chaveDe = (nome: string, uf: string) => uf + normalizar(nome).replace(/[^a-z]/g, '');
let porNome: Map<string, MunicipioDoIbge> | undefined;

export function municipioDe({ tenant }: Session, codigo: string): MunicipioDoIbge | undefined {
  return codigo === tenant.codigoIbge ? { codigo, nome: tenant.nome, uf: tenant.uf } : municipiosDoIbge().get(codigo);
}

export function nomeDaComarca(session: Session, codigo: string): string {
  const municipio = municipioDe(session, codigo);
  return municipio ? `${municipio.nome} (${municipio.uf})` : codigo;
}

export type ComarcaDe = (endereco: Pick<Endereco, 'cidade' | 'uf'>) => MunicipioDoIbge | undefined;

/** A title is presented where its debtor lives. */
export async function comarcasDe(tx: Tx): Promise<ComarcaDe> {
  const sedes = indexar(
    await tx.query<ComarcaDeProtesto>(sql`select * from comarca_de_protesto where atendido_por is not null`),
    ({ municipio }) => municipio,
  );
  const nomes = (porNome ??= indexar(municipiosDoIbge().values(), ({ nome, uf }) => chaveDe(nome, uf)));
  return ({ cidade, uf }) => {
    const chave = chaveDe(cidade, uf);
    const codigo = chave === chaveDe(tx.tenant.nome, tx.tenant.uf) ? tx.tenant.codigoIbge : nomes.get(chave)?.codigo;
    return codigo ? municipioDe(tx, sedes.get(codigo)?.atendidoPor ?? codigo) : undefined;
  };
}

/** Takes each comarca's next number. */
export async function numerarRemessas(act: Act, comarcas: readonly string[]): Promise<Map<string, number>> {
  const numeradas = await act.query<ComarcaDeProtesto>(sql`
    insert into comarca_de_protesto as c (id, municipio, ultima_remessa)
    select *, 1 from unnest(${comarcas.map(() => newId())}::uuid[], ${comarcas}::text[])
    on conflict (tenant_id, municipio) do update set ultima_remessa = c.ultima_remessa + 1 returning *`);
  return new Map(numeradas.map(({ municipio, ultimaRemessa }) => [municipio, ultimaRemessa]));
}

/** The CRA did not count a remessa that it refused, and allows no gap. */
export async function devolverSequencial(act: Act, comarca: string, sequencial: number | null): Promise<void> {
  await act.query(sql`
    update comarca_de_protesto set ultima_remessa = ultima_remessa - 1
    where municipio = ${comarca} and ultima_remessa = ${sequencial}`);
}

export interface DadosDaComarca {
  municipio: string;
  atendidoPor?: string | null;
  /** Left as it is, if omitted. */
  ultimaRemessa?: number | null;
  contato?: string | null;
}

export async function salvarComarca(act: Act, dados: DadosDaComarca): Promise<void> {
  const { municipio } = dados;
  const atendidoPor = (dados.atendidoPor !== municipio && dados.atendidoPor) || null;
  for (const [campo, codigo] of Object.entries({ municipio, atendidoPor }))
    if (codigo !== null && !municipioDe(act, codigo))
      throw entradaInvalida(campo, `"${codigo}" não é o código do IBGE de um município.`);
  await tomarAVez(act);
  const [atual] = await comarcaPorMunicipio(act, [municipio]);
  const ultimaRemessa = dados.ultimaRemessa ?? atual?.ultimaRemessa ?? 0;
  if (ultimaRemessa < 0 || ultimaRemessa > MAIOR_SEQUENCIAL)
    throw entradaInvalida('ultimaRemessa', `Use um número de 0 a ${MAIOR_SEQUENCIAL}.`);
  const campos = { municipio, atendidoPor, ultimaRemessa, contato: lerTextoOpcional('contato', dados.contato, 500) };
  const id = atual?.id ?? newId();
  await (atual ? updateRows : insertRows)(act, 'comarca_de_protesto', [{ id, ...campos }]);
  const registro = changed('comarca_de_protesto', id, atual ?? {}, campos);
  await recordChanges(act, registro ? [registro] : []);
}
