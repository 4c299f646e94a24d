import { Alert, List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { citar, type Pessoa } from '@/admin/pessoas';
import { useMutation, useQuery } from '@/shared/api';
import { count, number } from '@/shared/format';
import { prazoPorExtenso } from '@/shared/processos';
import { FormDialog, Loaded, notify } from '@/shared/ui';
import { DteDoContribuinte } from '../mensagens.generated';
import type { TipoDeMensagemFragment } from '../tipos/tipos.generated';
import { EnviarAMuitos, EnviarAUm, PreviaDoEnvio, type EnviarComunicadoInput } from './envio.generated';

const CITADOS = 10;

export type Muitos = Pick<EnviarComunicadoInput, 'grupo' | 'cpfCnpjs'>;

interface Props {
  tipo: TipoDeMensagemFragment;
  conteudo: Omit<EnviarComunicadoInput, keyof Muitos>;
  onClose: () => void;
}

function Efeitos({ tipo, conteudo, children }: Omit<Props, 'onClose'> & { children: ReactNode }) {
  const prazo = conteudo.prazo ? { ...conteudo.prazo, recesso: false } : tipo.prazo;
  return (
    <List size="sm" spacing={4}>
      {tipo.decurso && (
        <List.Item>
          Para quem aderiu ao DT-e, tem-se por lida em {prazoPorExtenso(tipo.decurso)}. {children}
        </List.Item>
      )}
      {prazo && <List.Item>Depois da ciência corre o prazo de {prazoPorExtenso(prazo)}.</List.Item>}
      {tipo.bloqueiaPortal && <List.Item>O portal fica bloqueado para quem a recebe, até que a abra.</List.Item>}
      <List.Item>Depois de enviada, a mensagem não pode ser alterada nem apagada.</List.Item>
    </List>
  );
}

export function ConferenciaDeUm({ pessoa, onClose, ...mensagem }: Props & { pessoa: Pessoa }) {
  const query = useQuery(DteDoContribuinte, { id: pessoa.id });
  const enviar = useMutation(EnviarAUm);
  const navigate = useNavigate();

  async function confirmar() {
    const { enviarComunicacao } = await enviar({ input: { ...mensagem.conteudo, contribuinteId: pessoa.id } });
    notify('Mensagem enviada.');
    await navigate(`/dte/${enviarComunicacao.comunicacao.id}`);
  }

  return (
    <FormDialog
      title="Enviar a mensagem?"
      submit="Enviar"
      disabled={!query.data}
      onClose={onClose}
      onSubmit={confirmar}
    >
      <Text fw={600}>Para {citar(pessoa)}.</Text>
      <Loaded query={query}>
        {({ contribuinte }) => (
          <Efeitos {...mensagem}>Este contribuinte {contribuinte?.adesaoAoDte ? 'aderiu' : 'não aderiu'}.</Efeitos>
        )}
      </Loaded>
    </FormDialog>
  );
}

export function ConferenciaDeMuitos({ muitos, onClose, ...mensagem }: Props & { muitos: Muitos }) {
  const query = useQuery(PreviaDoEnvio, muitos, { once: true });
  const enviar = useMutation(EnviarAMuitos);
  const navigate = useNavigate();

  async function confirmar() {
    const { enviarComunicado } = await enviar({ input: { ...mensagem.conteudo, ...muitos } });
    await navigate(`/comunicados/${String(enviarComunicado.tarefa.comunicado?.id)}`);
  }

  const ninguem = !query.data?.previaDoComunicado.pessoas;
  return (
    <FormDialog title="Enviar o comunicado?" submit="Enviar" disabled={ninguem} onClose={onClose} onSubmit={confirmar}>
      <Loaded query={query}>
        {({ previaDoComunicado: { pessoas, aderentes, desconhecidos } }) => (
          <>
            <Text fw={600}>Para {count(pessoas, 'contribuinte', 'contribuintes')}.</Text>
            {desconhecidos.length > 0 && (
              <Alert color="yellow" role="note">
                {count(desconhecidos.length, 'número não é de ninguém, e fica', 'números não são de ninguém, e ficam')}{' '}
                de fora: {desconhecidos.slice(0, CITADOS).join(', ')}
                {desconhecidos.length > CITADOS && '…'}
              </Alert>
            )}
            <Efeitos {...mensagem}>
              Aderiram {number(aderentes)} de {number(pessoas)}.
            </Efeitos>
          </>
        )}
      </Loaded>
    </FormDialog>
  );
}
