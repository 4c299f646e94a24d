import { Alert, Group, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useLocation } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { date } from '@/shared/format';
import { CamposDoMotivo, MOTIVO } from '@/shared/iss/acoes';
import { DialogButton, FormDialog, Loaded, Page, Section } from '@/shared/ui';
import { NotaDoEmail, ResponderNota, type NotaDoEmailQuery } from './documentos-publicos.generated';
import { Veredito } from './Veredito';

const AJUDA = [
  'Um prestador emitiu esta nota fiscal para você. Responder é opcional, e só se responde uma vez.',
  'Conteste se não reconhece o serviço ou se há um erro: a prefeitura analisa. Contestar não cancela a nota.',
];

function Contestar({ passe, onClose }: { passe: string; onClose: () => void }) {
  const form = useForm({ initialValues: MOTIVO });
  const responder = useMutation(ResponderNota);
  return (
    <FormDialog
      title="Contestar a nota"
      submit="Enviar a contestação"
      form={form}
      onClose={onClose}
      onSubmit={(motivo) => responder({ input: { passe, aceitar: false, ...motivo } })}
    >
      <CamposDoMotivo form={form} explicar />
    </FormDialog>
  );
}

function Resposta({ passe, ...nota }: NotaDoEmailQuery['nfseRecebida'] & { passe: string }) {
  const { aceita, aceitavel, contestavelAte, respostaDaPrefeitura } = nota;
  const responder = useMutation(ResponderNota);
  if (respostaDaPrefeitura) {
    return (
      <Alert color="blue" role="status" title="Você contestou esta nota, e a prefeitura a manteve">
        {respostaDaPrefeitura}
      </Alert>
    );
  }
  if (aceita !== null) {
    return (
      <Alert color={aceita ? 'green' : 'yellow'} role="status">
        {aceita
          ? 'Você confirmou este serviço.'
          : 'Você contestou esta nota. A prefeitura e o prestador podem ler o motivo.'}
      </Alert>
    );
  }
  if (!aceitavel) return null;
  return (
    <Section title="Você reconhece este serviço?">
      <Text size="sm">
        {contestavelAte
          ? `Se houver algo errado, conteste até ${date(contestavelAte)}.`
          : 'O prazo para contestar acabou. Se houver algo errado, procure a prefeitura.'}
      </Text>
      <Group gap="xs" grow>
        <Confirm
          label="Confirmar"
          title="Confirmar o serviço"
          done="Serviço confirmado."
          size="md"
          variant="filled"
          action={() => responder({ input: { passe, aceitar: true } })}
        >
          Depois de confirmar, você não pode mais contestar esta nota por este link.
        </Confirm>
        {contestavelAte && (
          <DialogButton dialog={(close) => <Contestar passe={passe} onClose={close} />}>Contestar</DialogButton>
        )}
      </Group>
    </Section>
  );
}

export default function NotaRecebida() {
  const passe = useLocation().hash.slice(1);
  return (
    <Coluna>
      <Page title="Nota fiscal recebida" help={AJUDA}>
        <Loaded query={useQuery(NotaDoEmail, { passe })}>
          {({ nfseRecebida }) => (
            <>
              <Veredito {...nfseRecebida.verificacao} />
              <Resposta passe={passe} {...nfseRecebida} />
            </>
          )}
        </Loaded>
      </Page>
    </Coluna>
  );
}
