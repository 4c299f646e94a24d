import { ID } from 'type-graphql';
import type { Prazo } from '../../kernel/index.js';
import { field, InstanteScalar, optional, output, rowBy } from '../../platform/index.js';
import { PrazoEmDias } from '../parametros/index.js';
import { VER_DTE } from './permissoes.js';

@output('O que foi escrito, uma só vez, a uma pessoa ou a muitas. Guarda as regras que o tipo tinha no dia.', VER_DTE)
export class Comunicado {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O assunto.')
  assunto!: string;

  @field(() => String, 'O texto.')
  texto!: string;

  @field(() => InstanteScalar, 'Quando foi escrito.')
  criadoEm!: Date;

  @field(() => Boolean, 'Se abri-lo dá ciência.')
  exigeCiencia!: boolean;

  @optional(() => PrazoEmDias, 'O prazo que corre a partir da ciência.')
  prazo!: Prazo | null;

  @field(() => Boolean, 'Se, na prefeitura, só o setor de quem o enviou o lê.')
  reservado!: boolean;

  tipoId!: string;
  atoId!: string;
  remetenteId!: string | null;
  decurso!: Prazo | null;
  grupo!: string | null;
}

export const comunicadoPorId = rowBy<Comunicado>('comunicado');
