import { Divider, Stack } from '@mantine/core';
import { useQuery } from '../api';
import { BotaoDoMeio } from './BotaoDoMeio';
import { MeiosDeEntrar } from './login-externo.generated';

/** Under the password, on both logins. */
export default function OutrosMeios({ volta }: { volta: string }) {
  const meios = useQuery(MeiosDeEntrar, {}).data?.meiosDeEntrar ?? [];
  if (meios.length === 0) return null;
  return (
    <Stack gap="xs">
      <Divider label="ou" />
      {meios.map((meio) => (
        <BotaoDoMeio key={meio.codigo} meio={meio} volta={volta} />
      ))}
    </Stack>
  );
}
