import { Group, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconFileImport, IconFlag } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { date } from '@/shared/format';
import { AcoesDaNota, CamposDoMotivo, MOTIVO } from '@/shared/iss/acoes';
import { AvisoDeCancelada, AvisoDeContestada, AvisoDeRetencao, CorpoDaNota } from '@/shared/iss/CorpoDaNota';
import { DialogButton, Empty, FormDialog, notify, Section } from '@/shared/ui';
import { useNoPrazo } from './Cancelar';
import { ComANota, useNota, type Nota } from './ComANota';
import { ListaDeNotas } from '@/portal/ListaDeNotas';
import { ManifestarNota } from './notas.generated';

const AJUDA = [
  'São as notas em que este CPF ou CNPJ aparece como tomador ou intermediário do serviço.',
  'Aceitar é opcional. Se não reconhece uma nota, conteste-a: a prefeitura a analisa, e até lá ela continua valendo.',
];

/** For the frame of the list, or of the one note that the address names. `secao` is the list's. */
export function useMolduraDasRecebidas(secao: string) {
  const { title } = useNota();
  const label = 'Notas recebidas';
  return {
    poder: 'notas',
    help: AJUDA,
    ...(useParams().nfseId ? { title, acima: { secao, label } } : { title: label }),
  };
}

interface Tomador {
  contribuinteId: string;
  cpfCnpj: string;
  pode: (poder: string) => boolean;
  /** The address of the list. */
  base: string;
}

function papelEm({ dps }: Nota, cpfCnpj: string) {
  if (dps.tomador?.cpfCnpj === cpfCnpj) return 'TOMADOR';
  return dps.intermediario?.cpfCnpj === cpfCnpj ? 'INTERMEDIARIO' : undefined;
}

function Contestar({ nota, contribuinteId, onClose }: { nota: Nota; contribuinteId: string; onClose: () => void }) {
  const form = useForm<typeof MOTIVO>({ initialValues: { ...MOTIVO, causa: 'SERVICO_NAO_PRESTADO' } });
  const manifestar = useMutation(ManifestarNota);
  return (
    <FormDialog
      title={`Contestar a nota nº ${nota.numero}`}
      form={form}
      submit="Contestar a nota"
      onClose={onClose}
      onSubmit={async (motivo) => {
        await manifestar({ input: { nfseId: nota.id, contribuinteId, aceitar: false, ...motivo } });
        notify('Nota contestada.');
      }}
    >
      <Text size="sm">A prefeitura vai analisar. Até lá, a nota e o imposto continuam valendo.</Text>
      <CamposDoMotivo form={form} explicar />
    </FormDialog>
  );
}

function Manifestacao({ nota, contribuinteId, cpfCnpj, pode }: Tomador & { nota: Nota }) {
  const manifestar = useMutation(ManifestarNota);
  const noPrazo = useNoPrazo(nota.contestavelAte);
  const papel = papelEm(nota, cpfCnpj);
  if (nota.declaradaPor === papel || nota.retencaoConfirmada) return null;
  // An acceptance by the mail's link may have been anybody's.
  const dita = nota.eventos.find(
    ({ autor, tipo, peloLink }) => autor === papel && (tipo === 'CONTESTACAO' || (tipo === 'ACEITE' && !peloLink)),
  );
  if (dita) return <Text fw={600}>Você {dita.tipo === 'ACEITE' ? 'aceitou' : 'contestou'} esta nota.</Text>;
  if (nota.situacao !== 'NORMAL' || !pode('emitir_notas')) return null;
  const prazo = `O prazo para contestar ${noPrazo ? 'vai até' : 'acabou em'} ${date(nota.contestavelAte)}.`;
  return (
    <Section title="Você reconhece este serviço?" description={prazo}>
      <Group gap="xs">
        <Confirm
          label="Aceitar"
          title={`Aceitar a nota nº ${nota.numero}`}
          size="md"
          // Accepting confirms no withholding, so it must not look like the button that does.
          variant={nota.retencaoConfirmada === false ? 'default' : 'filled'}
          done="Nota aceita."
          action={() => manifestar({ input: { nfseId: nota.id, contribuinteId, aceitar: true } })}
        >
          Você confirma que o serviço foi prestado, e não poderá mais contestar a nota.
        </Confirm>
        {noPrazo && (
          <DialogButton
            icon={IconFlag}
            dialog={(close) => <Contestar nota={nota} contribuinteId={contribuinteId} onClose={close} />}
          >
            Contestar
          </DialogButton>
        )}
      </Group>
    </Section>
  );
}

/** The list, or the one note that the address names. A citizen's and a company's are the same. */
export function Recebidas(tomador: Tomador) {
  const { cpfCnpj, base } = tomador;
  if (!useParams().nfseId) {
    const vazia = (
      <Empty icon={IconFileImport} title="Nenhuma nota recebida">
        Peça a nota com o seu CPF ou CNPJ, e ela aparece aqui.
      </Empty>
    );
    return <ListaDeNotas de={{ tomador: cpfCnpj }} base={base} recebidas vazia={vazia} />;
  }
  return (
    <ComANota se={(nota) => Boolean(papelEm(nota, cpfCnpj))}>
      {(nota) => (
        <>
          <AvisoDeCancelada nota={nota} base={base} />
          <AvisoDeContestada nota={nota} />
          <AvisoDeRetencao nota={nota} />
          <AcoesDaNota nota={nota} />
          <Manifestacao nota={nota} {...tomador} />
          <CorpoDaNota nota={nota} base={base} />
        </>
      )}
    </ComANota>
  );
}
