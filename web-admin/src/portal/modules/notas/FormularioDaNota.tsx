import { Alert, Button, Divider, Group } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconAdjustments, IconUsers } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { request } from '@/shared/api';
import {
  CamposDaDps,
  dpsDosValores,
  ResumoDaTributacao,
  valoresDaDps,
  valoresDaParte,
  type DpsInput,
} from '@/shared/iss';
import { DadosDaParte, DadosDoServico } from '@/shared/iss/CorpoDaNota';
import { PreviaDaNota, type PreviaDaNotaQuery } from '@/shared/iss/iss.generated';
import { BaixarPrevia } from '@/shared/nota-impressa/BaixarPrevia';
import { DialogButton, Form, Section } from '@/shared/ui';
import { ClientesAnteriores } from './ClientesAnteriores';

type Previa = NonNullable<PreviaDaNotaQuery['empresa']>['previaDeNfse'];

export const Alertas = ({ alertas }: Pick<Previa, 'alertas'>) =>
  alertas.map(({ mensagem }) => (
    <Alert key={mensagem} color="yellow" role="note" p="xs">
      {mensagem}
    </Alert>
  ));

function Resumo({ dps, tributacao, alertas, avisosDoMes }: Previa) {
  return (
    <>
      <Alertas alertas={[...avisosDoMes.map((mensagem) => ({ mensagem })), ...alertas]} />
      <Divider label="Cliente" labelPosition="left" />
      <DadosDaParte parte={dps.tomador} />
      <Divider label="Serviço" labelPosition="left" />
      <DadosDoServico dps={dps} />
      {dps.intermediario && (
        <>
          <Divider label="Intermediário" labelPosition="left" />
          <DadosDaParte parte={dps.intermediario} />
        </>
      )}
      <Divider />
      <ResumoDaTributacao dps={dps} tributacao={tributacao} />
    </>
  );
}

/** A note that the server has worked out, for a dialog to show and send. */
export interface Conferida {
  readonly dps: DpsInput;
  readonly resumo: ReactNode;
  readonly onClose: () => void;
}

interface Props {
  empresaId: string;
  itens: readonly string[];
  inicial?: Partial<DpsInput>;
  confirmar: (conferida: Conferida) => ReactNode;
}

/** Three fields, or all of them, and then the note as it would be. */
export function FormularioDaNota({ empresaId, itens, inicial, confirmar }: Props) {
  const form = useForm({ initialValues: valoresDaDps({ item: itens.length === 1 ? itens[0] : '', ...inicial }) });
  const [completo, setCompleto] = useState(Boolean(inicial) && !inicial?.tomador?.cpfCnpj);
  const [conferida, setConferida] = useState<{ dps: DpsInput; previa: Previa }>();

  async function conferir(dps: DpsInput) {
    const { empresa } = await request(PreviaDaNota, { empresaId, dps });
    if (empresa) setConferida({ dps, previa: empresa.previaDeNfse });
  }

  const clientes = (close: () => void) => (
    <ClientesAnteriores
      empresaId={empresaId}
      onChoose={(cliente) => form.setValues({ tomador: valoresDaParte(cliente) })}
      onClose={close}
    />
  );

  return (
    <Section>
      <Group gap="xs" grow preventGrowOverflow={false}>
        <DialogButton size="sm" px="xs" icon={IconUsers} dialog={clientes}>
          Meus clientes
        </DialogButton>
        <Button
          size="sm"
          px="xs"
          variant="default"
          leftSection={<IconAdjustments size={18} stroke={1.6} aria-hidden />}
          disabled={completo}
          onClick={() => setCompleto(true)}
        >
          Nota completa
        </Button>
      </Group>
      <Form form={form} submit="Conferir a nota" onSubmit={(valores) => conferir(dpsDosValores(valores))}>
        <CamposDaDps form={form} itens={itens} resumido={!completo} />
      </Form>
      {conferida &&
        confirmar({
          dps: conferida.dps,
          resumo: (
            <>
              <Resumo {...conferida.previa} />
              <BaixarPrevia empresaId={empresaId} dps={conferida.dps} />
            </>
          ),
          onClose: () => setConferida(undefined),
        })}
    </Section>
  );
}
