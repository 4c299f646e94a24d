import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { useAnexos } from '@/shared/pecas';
import { prazoDosValores, PrazoFields, valoresDoPrazo } from '@/shared/processos';
import { DateInput } from '@/shared/ui';
import type { ExigenciaDoGabineteFragment } from '../processo/processo.generated';
import { DialogoDoAto, Redacao, sobre, type AtoProps } from './Ato';
import { DispensarNoGabinete, ExigirNoGabinete, ProrrogarNoGabinete, ResponderNoGabinete } from './atos.generated';

export function Exigir({ processo, onClose }: AtoProps) {
  const exigir = useMutation(ExigirNoGabinete);
  const form = useForm({ initialValues: { texto: '', documentos: '', prazo: valoresDoPrazo() } });
  const { anexos, enviando, campo } = useAnexos();
  const documentos = form.values.documentos.split('\n').flatMap((nome) => (nome.trim() ? { nome } : []));
  const desde = processo.contribuinte ? 'da ciência' : 'de hoje';
  return (
    <DialogoDoAto
      title="Fazer exigência"
      efeito={`O interessado é intimado, e o processo espera por ele. O prazo conta ${desde}; em branco, vale o das intimações.`}
      submit="Intimar"
      feito="Exigência enviada."
      form={form}
      disabled={enviando}
      onClose={onClose}
      onSubmit={({ texto, prazo }) =>
        exigir({ input: { ...sobre(processo), texto, documentos, anexos, prazo: prazoDosValores(prazo) } })
      }
    >
      <Redacao label="O que se pede" rows={4} required data-autofocus {...form.getInputProps('texto')} />
      <Redacao
        label="Documentos a enviar"
        description="Um por linha. A resposta só é aceita com todos."
        rows={2}
        {...form.getInputProps('documentos')}
      />
      <PrazoFields form={form} path="prazo" label="Prazo" comRecesso={Boolean(form.values.prazo.dias)} />
      {campo()}
    </DialogoDoAto>
  );
}

interface SobreExigencia {
  exigencia: ExigenciaDoGabineteFragment;
  onClose: () => void;
}

export function Responder({ exigencia: { id, documentos }, onClose }: SobreExigencia) {
  const responder = useMutation(ResponderNoGabinete);
  const form = useForm({ initialValues: { texto: '' } });
  const { anexos, enviando, campo } = useAnexos();
  return (
    <DialogoDoAto
      title="Receber a resposta"
      efeito="Para o que o interessado entrega no atendimento. Se o prazo já passou, isso fica anotado."
      submit="Juntar a resposta"
      feito="Resposta juntada."
      form={form}
      disabled={enviando}
      onClose={onClose}
      onSubmit={({ texto }) => responder({ input: { exigenciaId: id, texto, anexos } })}
    >
      <Redacao label="Resposta" rows={4} required data-autofocus {...form.getInputProps('texto')} />
      {documentos.map(({ nome, obrigatorio }) =>
        campo({ rotulo: nome, hint: obrigatorio ? 'Obrigatório' : 'Opcional' }),
      )}
      {campo()}
    </DialogoDoAto>
  );
}

const MOTIVO = { label: 'Motivo', description: 'O interessado o lê.', required: true, maxLength: 500 };

export function Prorrogar({ exigencia: { id }, onClose }: SobreExigencia) {
  const prorrogar = useMutation(ProrrogarNoGabinete);
  const form = useForm({ initialValues: { ate: '', motivo: '' } });
  return (
    <DialogoDoAto
      title="Prorrogar o prazo"
      efeito="O interessado é avisado. Se o dia não tiver expediente, vale o seguinte."
      submit="Prorrogar"
      feito="Prazo prorrogado."
      size="md"
      form={form}
      onClose={onClose}
      onSubmit={(valores) => prorrogar({ input: { exigenciaId: id, ...valores } })}
    >
      <DateInput label="Novo último dia" required data-autofocus {...form.getInputProps('ate')} />
      <TextInput {...MOTIVO} {...form.getInputProps('motivo')} />
    </DialogoDoAto>
  );
}

export function Dispensar({ exigencia: { id }, onClose }: SobreExigencia) {
  const encerrar = useMutation(DispensarNoGabinete);
  const form = useForm({ initialValues: { motivo: '' } });
  return (
    <DialogoDoAto
      title="Encerrar sem resposta"
      efeito="A exigência não aceita mais resposta, e o processo deixa de esperar por ela."
      submit="Encerrar a exigência"
      feito="Exigência encerrada."
      size="md"
      form={form}
      onClose={onClose}
      onSubmit={({ motivo }) => encerrar({ input: { exigenciaId: id, motivo } })}
    >
      <TextInput {...MOTIVO} data-autofocus {...form.getInputProps('motivo')} />
    </DialogoDoAto>
  );
}
