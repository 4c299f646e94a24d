import { Group, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useLocation } from 'react-router';
import { useQuery } from '../api';
import { Section } from '../ui';
import { BotaoDoMeio } from './BotaoDoMeio';
import { MeiosDeEntrar } from './login-externo.generated';

/** Lets a citizen who is signed in add a provider or a certificate to the account. */
export default function ConfirmarIdentidade() {
  const meios = useQuery(MeiosDeEntrar, {}).data?.meiosDeEntrar ?? [];
  const { pathname } = useLocation();
  if (meios.length === 0) return null;
  const proves = meios.some(({ tipo }) => tipo !== 'OIDC');
  return (
    <Section
      title="Outros meios de entrar"
      description={`Confirme uma vez, e depois entre sem senha.${proves ? ' Com a prova do CPF ou CNPJ, você vê os seus dados sem esperar pela prefeitura.' : ''}`}
    >
      {meios
        .filter(({ vinculado }) => vinculado)
        .map(({ codigo, nome }) => (
          <Group key={codigo} gap={6} c="green.8" wrap="nowrap">
            <IconCircleCheck size={20} aria-hidden />
            <Text>{nome}: ligado a esta conta</Text>
          </Group>
        ))}
      {/* Another certificate may be a company's, so that button stays. */}
      {meios
        .filter(({ vinculado, tipo }) => !vinculado || tipo === 'CERTIFICADO')
        .map((meio) => (
          <BotaoDoMeio key={meio.codigo} meio={meio} volta={pathname} vincular />
        ))}
    </Section>
  );
}
