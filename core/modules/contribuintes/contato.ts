import { z } from 'zod';
import { entradaInvalida, formatarTelefone } from '../../kernel/index.js';
import { enumOf, field, INHERITED, input, output } from '../../platform/index.js';

const TIPOS_DE_CONTATO = { email: 'Endereço de e-mail.', telefone: 'Telefone fixo ou celular, com DDD.' };
const TipoDeContato = enumOf('TipoDeContato', 'O meio de contato.', TIPOS_DE_CONTATO);

@output('Um meio de falar com a pessoa.', INHERITED)
@input('Um meio de falar com a pessoa.', 'ContatoInput')
export class Contato {
  @field(() => TipoDeContato, 'O meio.')
  tipo!: keyof typeof TIPOS_DE_CONTATO;

  @field(() => String, 'O e-mail, ou os dígitos do telefone com o DDD.')
  valor!: string;
}

export function lerContato({ tipo, valor }: Contato, campo = 'contatos'): Contato {
  if (tipo === 'email') {
    const email = valor.trim().toLowerCase();
    if (z.email().max(200).safeParse(email).success) return { tipo, valor: email };
    throw entradaInvalida(campo, `"${valor}" não é um e-mail. Use a forma nome@dominio.com.br.`);
  }
  const digitos = valor.replace(/^\s*\+55|[\s().-]/g, '');
  if (/^[1-9]{2}9?\d{8}$/.test(digitos)) return { tipo, valor: digitos };
  throw entradaInvalida(campo, `"${valor}" não é um telefone. Inclua o DDD, como em (93) 99123-4567.`);
}

export const descreverContato = ({ tipo, valor }: Contato): string =>
  tipo === 'telefone' ? formatarTelefone(valor) : valor;
