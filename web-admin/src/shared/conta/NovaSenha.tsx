import { Button, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconCheck } from '@tabler/icons-react';
import { useState } from 'react';
import { Link, useLocation } from 'react-router';
import { useMutation, useQuery } from '../api';
import { Form, Loaded } from '../ui';
import { Doorway, LOGIN_PATH } from './Doorway';
import { LerLink, RedefinirSenha } from './entrada.generated';
import { NEW_PASSWORD, NewPasswordFields, newPasswordRules } from './NewPasswordFields';
import { Outcome } from './Outcome';
import { StaleLink } from './StaleLink';

const HELP = 'Não repita a senha de outro site. Ao salvar, todos os aparelhos conectados à conta são desconectados.';

function Escolha({ link }: { link: string }) {
  const query = useQuery(LerLink, { link });
  const redefinir = useMutation(RedefinirSenha);
  const form = useForm({ initialValues: NEW_PASSWORD, validate: newPasswordRules });
  const [login, setLogin] = useState<string>();

  async function save({ senha }: typeof NEW_PASSWORD) {
    setLogin((await redefinir({ input: { link, senha } })).redefinirSenha.login);
  }

  if (login) {
    const entrar = (
      <Button component={Link} to={LOGIN_PATH} state={{ login }}>
        Entrar com a nova senha
      </Button>
    );
    return (
      <Outcome icon={IconCheck} color="green" title="Senha salva" actions={entrar}>
        A conta <b>{login}</b> já está com a nova senha.
      </Outcome>
    );
  }
  return (
    <Loaded query={query}>
      {({ linkDeAcesso }) =>
        !linkDeAcesso || linkDeAcesso.cadastro ? (
          <StaleLink renewAt="/recuperar-senha" />
        ) : (
          <Form form={form} submit="Salvar a senha" wide onSubmit={save}>
            <Text style={{ overflowWrap: 'anywhere' }}>
              Para a conta <b>{linkDeAcesso.login}</b>.
            </Text>
            <NewPasswordFields form={form} login={linkDeAcesso.login} autoFocus />
          </Form>
        )
      }
    </Loaded>
  );
}

export default function NovaSenha() {
  const link = useLocation().hash.slice(1);
  return (
    <Doorway title="Escolha a sua senha" help={HELP}>
      <Escolha key={link} link={link} />
    </Doorway>
  );
}
