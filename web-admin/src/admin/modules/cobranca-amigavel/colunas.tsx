import { Text } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DocumentoLink } from '@/shared/documentos';
import { date } from '@/shared/format';
import { DialogButton, Status, type Column } from '@/shared/ui';
import { DesfazerDevolucao, PostarAviso, type AvisoListadoFragment as Aviso } from './cobranca.generated';
import { Devolucao, Postagem } from './dialogos';
import { DEVOLUCOES, SITUACOES } from './palavras';

const PEQUENO = { size: 'compact-sm', variant: 'subtle' } as const;

function Acao({ aviso }: { aviso: Aviso }) {
  const [postar, desfazer] = [useMutation(PostarAviso), useMutation(DesfazerDevolucao)];
  const { id: avisoId, situacao, contribuinte } = aviso;
  if (aviso.peloDte || situacao === 'ENVIADO' || situacao === 'AGUARDANDO_BANCO') return null;
  if (situacao === 'POSTADO')
    return (
      <DialogButton {...PEQUENO} dialog={(fechar) => <Devolucao aviso={aviso} onClose={fechar} />}>
        Voltou
      </DialogButton>
    );
  if (situacao === 'DEVOLVIDO')
    return (
      <Confirm
        label="Desfazer"
        title="Desfazer a devolução?"
        done="O aviso consta de novo como postado."
        action={() => desfazer({ input: { avisoId } })}
      >
        O aviso a {contribuinte.nome} volta a constar como postado.
      </Confirm>
    );
  return (
    <DialogButton
      {...PEQUENO}
      dialog={(fechar) => (
        <Postagem
          title={`Postagem do aviso a ${contribuinte.nome}`}
          onClose={fechar}
          postar={(dia) => postar({ input: { avisoId, dia } })}
        />
      )}
    >
      Foi postado
    </DialogButton>
  );
}

function detalheDe({ devolvidoEm, motivoDaDevolucao, enviadoEm }: Aviso): string {
  if (devolvidoEm && motivoDaDevolucao) return `${DEVOLUCOES[motivoDaDevolucao]}, ${date(devolvidoEm)}`;
  return enviadoEm ? date(enviadoEm) : '';
}

export const colunasDoAviso = (emite: boolean): Column<Aviso>[] => [
  {
    label: 'Destino',
    value: ({ peloDte, email, enderecoDeEntrega, situacao }) =>
      (peloDte ? 'DT-e' : null) ??
      (situacao === 'POSTADO' || situacao === 'DEVOLVIDO' ? enderecoDeEntrega : null) ??
      email ??
      enderecoDeEntrega,
  },
  {
    label: 'Situação',
    value: (aviso) => `${SITUACOES[aviso.situacao][0]} ${detalheDe(aviso)}`.trim(),
    render: (aviso) => (
      <>
        <Status of={SITUACOES[aviso.situacao]} />
        <Text size="xs" c="dimmed">
          {detalheDe(aviso)}
        </Text>
      </>
    ),
  },
  { label: 'Prazo', kind: 'date', value: ({ prazo }) => prazo },
  { label: 'Cobrado', kind: 'money', value: ({ valor }) => valor },
  { label: 'Arrecadado', kind: 'money', value: ({ resultado }) => resultado.arrecadado },
  { label: 'Aviso', kind: 'code', render: ({ documento }) => <DocumentoLink documento={documento}>PDF</DocumentoLink> },
  ...(emite ? [{ label: '', render: (aviso: Aviso) => <Acao aviso={aviso} /> }] : []),
];
