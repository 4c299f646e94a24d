import { z } from 'zod';
import { entradaInvalida, lerTextoOpcional } from '../../kernel/index.js';
import { Configuration, input, optional, output, PUBLIC, type Act } from '../../platform/index.js';

export const ALTERAR_PORTAL = 'portal.alterar';

@output('O que o portal diz do atendimento e do uso de dados pessoais.', PUBLIC)
@input('O que mudar no portal. O que for omitido fica como está; nulo ou vazio apaga.', 'AlterarPortalInput')
export class Portal {
  @optional(() => String, 'Um aviso em destaque na página inicial.')
  aviso?: string | null;

  @optional(() => String, 'Onde fica o atendimento.')
  endereco?: string | null;

  @optional(() => String, 'Os dias e as horas do atendimento.')
  horario?: string | null;

  @optional(() => String, 'O telefone do atendimento, como deve ser lido.')
  telefone?: string | null;

  @optional(() => String, 'O e-mail do atendimento.')
  email?: string | null;

  @optional(() => String, 'A base legal e a finalidade do tratamento de dados pessoais (LGPD, art. 23, I).')
  baseLegal?: string | null;

  @optional(() => String, 'O nome do encarregado pelo tratamento de dados pessoais (LGPD, art. 23, III).')
  encarregado?: string | null;

  @optional(() => String, 'Como falar com o encarregado.')
  contatoDoEncarregado?: string | null;
}

const TAMANHOS: Record<keyof Portal, number> = {
  aviso: 400,
  endereco: 200,
  horario: 120,
  telefone: 30,
  email: 120,
  baseLegal: 2000,
  encarregado: 120,
  contatoDoEncarregado: 200,
};

export const informacoesDoPortal = new Configuration<Portal>('portal', {
  baseLegal:
    'O município trata dados pessoais para lançar, cobrar e arrecadar os seus tributos, no cumprimento de obrigação legal e ' +
    'no exercício das suas competências (Lei nº 13.709/2018, art. 7º, II, e art. 23).',
});

export function alterarPortal(act: Act, pedido: Portal): Promise<Portal> {
  const mudancas: Portal = {};
  for (const campo of Object.keys(TAMANHOS) as (keyof Portal)[]) {
    if (pedido[campo] !== undefined) mudancas[campo] = lerTextoOpcional(campo, pedido[campo], TAMANHOS[campo]);
  }
  const { email, telefone, baseLegal } = mudancas;
  if (email && !z.email().safeParse(email).success)
    throw entradaInvalida('email', `"${email}" não é um e-mail. Use a forma nome@dominio.gov.br.`);
  if (telefone && !/^\+?\d{3,13}$/.test(telefone.replace(/[\s().-]/g, '')))
    throw entradaInvalida('telefone', `"${telefone}" não é um telefone. Informe um só, como (93) 2101-0000 ou 156.`);
  if (baseLegal === null)
    throw entradaInvalida('baseLegal', 'A LGPD exige que a base legal seja publicada. Preencha-a.');
  return informacoesDoPortal.save(act, mudancas);
}
