import { ID } from 'type-graphql';
import { indexar, type Data } from '../../kernel/index.js';
import { DataScalar, enumOf, field, optional, output, rowBy, sql, type Batch } from '../../platform/index.js';

export const VER_DEBITO_AUTOMATICO = 'debitoAutomatico.ler';
export const ALTERAR_ADESOES = 'debitoAutomatico.alterar';

export const ORIGENS = {
  banco: 'O banco a informou.',
  prefeitura: 'Um servidor a registrou.',
};
const OrigemEnum = enumOf('OrigemDaAdesao', 'Como se soube de uma adesão.', ORIGENS);

@output('A autorização para debitar em uma conta os tributos de um imóvel.', VER_DEBITO_AUTOMATICO)
export class AdesaoAoDebito {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O código pelo qual o banco conhece o cliente.')
  cliente!: string;

  @field(() => String, 'A agência.')
  agencia!: string;

  @field(() => String, 'A conta, como o banco a escreve.')
  conta!: string;

  @field(() => OrigemEnum, 'Como se soube dela.')
  origem!: keyof typeof ORIGENS;

  @field(() => DataScalar, 'O dia em que começou.')
  inicio!: Data;

  @optional(() => DataScalar, 'O dia em que foi encerrada.')
  fim!: Data | null;

  @optional(() => String, 'Por quê.')
  motivoDoFim!: string | null;

  imovelId!: string;
  convenioId!: string;
  titulares!: readonly string[];
}

export const adesaoPorId = rowBy<AdesaoAoDebito>('adesao_ao_debito');

export const adesaoEmVigorPorImovel: Batch<string, AdesaoAoDebito | undefined> = async (tx, imovelIds) => {
  const adesoes = await tx.query<AdesaoAoDebito>(
    sql`select * from adesao_ao_debito where imovel_id = any(${imovelIds}) and fim is null`,
  );
  const porImovel = indexar(adesoes, ({ imovelId }) => imovelId);
  return imovelIds.map((id) => porImovel.get(id));
};
