import { IconCertificate, IconId } from '@tabler/icons-react';
import { request } from '../api';
import { basename } from '../town';
import { ActionButton } from '../ui';
import { IniciarLoginExterno, type MeiosDeEntrarQuery } from './login-externo.generated';

export type Meio = MeiosDeEntrarQuery['meiosDeEntrar'][number];

interface Props {
  meio: Meio;
  /** The screen of this area to open afterwards. */
  volta: string;
  /** Adds the identity to the open account, in place of signing in. */
  vincular?: boolean;
}

export function BotaoDoMeio({ meio: { codigo, nome, tipo }, volta, vincular }: Props) {
  const Symbol = tipo === 'CERTIFICADO' ? IconCertificate : IconId;

  async function leave() {
    const voltar = basename + volta;
    const { iniciarLoginExterno } = await request(IniciarLoginExterno, { input: { meio: codigo, voltar, vincular } });
    location.assign(iniciarLoginExterno.url);
  }

  return (
    <ActionButton variant="default" leftSection={<Symbol size={20} stroke={1.6} aria-hidden />} action={leave}>
      {vincular ? 'Confirmar' : 'Entrar'} com {tipo === 'CERTIFICADO' ? nome.toLowerCase() : nome}
    </ActionButton>
  );
}
